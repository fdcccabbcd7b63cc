const [moduleUrl, exportName, args] = process.argv.slice(2);
const result = await (await import(moduleUrl))[exportName](...JSON.parse(args));
process.send({ ...result, peakMb: Math.round(process.resourceUsage().maxRSS / 1024) });
