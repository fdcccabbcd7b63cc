import type { GraphBuilder } from '../builder.js';
import { readDimacs } from './dimacs.js';
import { readDl } from './dl.js';
import { readDot } from './dot.js';
import { readGdf } from './gdf.js';
import { readGexf } from './gexf.js';
import { readGml } from './gml.js';
import { readGraphml } from './graphml.js';
import { readJson } from './json.js';
import { readMatrixMarket } from './matrix-market.js';
import { readMetis } from './metis.js';
import type { MarkedFormat } from './names.js';
import { readPajek } from './pajek.js';
import { readSif } from './sif.js';
import { readTgf } from './tgf.js';
import { readVna } from './vna.js';
import { readXgmml } from './xgmml.js';

export const MARKED_READERS: Record<MarkedFormat, (text: string, graph: GraphBuilder) => void> = {
  metis: readMetis,
  dimacs: readDimacs,
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  pajek: readPajek,
  dl: readDl,
  mtx: readMatrixMarket,
  dot: readDot,
  json: readJson,
  sif: readSif,
  gdf: readGdf,
  vna: readVna,
  tgf: readTgf,
  xgmml: readXgmml,
};
