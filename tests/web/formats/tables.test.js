import { readGraph } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { read, refusal } from './support.js';

describe('an edge table as people save it', () => {
  test.each([
    ['clean', 'source,target,weight\na,b,1.5\nb,c,2\n'],
    ['no header', 'a,b,1.5\nb,c,2'],
    ['blanks and capitals', ' Source , TARGET ,Weight \n a , b , 1.5\nb, c, 2'],
    ['from and to', 'from,to,value\na,b,1.5\nb,c,2'],
    ['numbered names', 'node_1,node_2,w\na,b,1.5\nb,c,2'],
    ['other columns, in another order', 'year,weight,target,note,source\n1999,1.5,b,"x, y",a\n2001,2,c,,b'],
    ['blank and empty rows', '\n\nsource,target,weight\n\na,b,1.5\n,,\n  \nb,c,2\n,,\n'],
    ['comments', '# made by "hand\n% twice\nsource,target,weight\na,b,1.5\n#a,c,9\n// done\nb,c,2'],
    ['a commented header', '# target, source, weight\nb,a,1.5\nc,b,2'],
    ['a title', 'My network, 2024\nExported on Monday\n\nsource,target,weight\na,b,1.5\nb,c,2'],
    ['a title padded by a spreadsheet', 'Friends;;\n;;\nsource;target;weight\na;b;1,5\nb;c;2'],
    ['a title and no header', 'Friends\na,b,1.5\nb,c,2'],
    ['a title above blanks', 'Who knows whom in class\na b 1.5\nb c 2'],
    ['a margin', ',,\n,a,b,1.5\n,b,c,2'],
    ['a repeated header', 'source,target,weight\na,b,1.5\n\ufeffsource,target,weight\nb,c,2'],
    ['a header in German', 'Quelle;Ziel;Gewicht\na;b;1,5\nb;c;2'],
    ['semicolons and decimal commas', '"a";"b";1,5\n"b";"c";2'],
    ['quoted decimal commas', 'a,b,"1,5"\nb,c,2'],
    ['blanks and decimal commas', 'a b 1,5\nb c 2,0'],
    ['blanks around quotes', '"a", "b" , "1.5"\n "b", "c", 2'],
    ['a line break in a cell', 'source,target,weight,note\na,b,1.5,"one\ntwo, ""three"""\nb,c,2,x'],
    ['tabs, with an empty cell', 'source\tnote\ttarget\tweight\n"a"\t\t"b"\t1.5\nb\tx y\tc\t2'],
    ['tabs mixed with spaces', 'a\tb\t1.5\nb   c 2'],
    ['tabs that line columns up', 'a\t\tb\t1.5\nb\tc\t2'],
    [
      'a Markdown table in its fence',
      '```md\n| from | to | weight |\n|:--|---|--:|\n| a | b | 1.5 |\n| b | c | ２ |\n```',
    ],
    ['a list of Python tuples', "[('a', 'b', {'n': 1, 'weight': 1.5}), ('b', 'c', {'weight': 2})]"],
    ['a tuple on each line', '(a, b, 1.5),\n(b, c, 2)'],
    ['pipes', 'a|b|1.5\nb|c|2'],
    ["Excel's hint", 'sep=;\na;b;1.5\nb;c;2'],
    ['trailing delimiters', 'a,b,1.5,\nb,c,2,'],
    ['pandas', ',source,target,weight\n0,a,b,1.5\n1,b,c,2'],
    ['pandas without names', ',0,1,2\n0,a,b,1.5\n1,b,c,2'],
    ["R's write.csv", '"","V1","V2","V3"\n"1","a","b",1.5\n"2","b","c",2'],
    ["R's write.table", '"from" "to" "weight"\n"1" "a" "b" 1.5\n"2" "b" "c" 2'],
    ['networkx', "a b {'color': 'red', 'weight': 1.5}\nb c {'weight': np.float64(2.0)}"],
    ['networkx with commas', "a,b,{'weight': 1.5, 'n': 3}\nb,c,{'weight': 2}"],
    ['remarks after rows', 'a b 1.5 # strong, old\nb c 2e0'],
    ['a relation in the middle', 'a knows b 1.5\nb likes c 2'],
  ])('%s', async (_, text) => {
    expect(await read(text)).toBe('a-b:1.5 b-c:2');
  });

  test.each([
    ['Ann Lee,Bo Chen', 'Ann Lee-Bo Chen'],
    ['Ann Lee\tBo Chen', 'Ann Lee-Bo Chen'],
    ['"Ann Lee" "Bo Chen"', 'Ann Lee-Bo Chen'],
    ['Lee, Ann;Chen, Bo', 'Lee, Ann-Chen, Bo'],
    ['"Lee, Ann", "Chen; Bo"', 'Lee, Ann-Chen; Bo'],
    ['"x";"y";1,5', 'x-y:1.5'],
    ['007,7\n7,7.0', '007-7 7-7.0'],
    ['__proto__,constructor\nNA,null', '__proto__-constructor NA-null'],
    ['5\'11" tall,b', '5\'11" tall-b'],
    ['#vote,#rain\n#rain,ann', '#vote-#rain #rain-ann'],
    ['tag,user\n#vote,ann\n#rain,ann', '#vote-ann #rain-ann'],
    ['Zo\u00eb A,b\nZoe\u0308\u00a0A,c', 'Zo\u00eb A-b Zo\u00eb A-c'],
    ['#a b\n1 2\n2 3', '1-2 2-3'],
    ['node1 node2\nnode3 node4', 'node1-node2 node3-node4'],
    ['start,end\nstart,mid', 'start-end start-mid'],
    ['Person,Friend\nAnn,Bo', 'Ann-Bo'],
    ['u v\n1 2', '1-2'],
    ['Team A,Team B\nAjax,Roma', 'Ajax-Roma'],
    ['A1,A2\nB1,B2', 'A1-A2 B1-B2'],
    ['post,TARGET_FORUM,SOURCE_FORUM\nx,b,a', 'a-b'],
    ['source,target,\na,b,note', 'a-b'],
    ['source,target\na,b,2', 'a-b:2'],
    ['a,b,x;y\nb,c,x;z\nc,d,x', 'a-b b-c c-d'],
    ['a b 2\nc d', 'a-b:2 c-d'],
    ['a,b,"one\n#two"\nb,c,x', 'a-b b-c'],
    ['"a\n\nb",c\n"a\nb",c', 'a\n\nb-c a\nb-c'],
    ['"C:\\";"say \\"hi\\""', 'C:\\-say "hi"'],
    ['9,a,b\n8,b,c', 'a-b b-c'],
    [
      'Name,Friends\nAl,"Bo, Cy and Di"\nBo,Cy; Di\nCy,"Al, Di"\nDi,Al',
      'Al-Bo Al-Cy Al-Di Bo-Cy Bo-Di Cy-Al Cy-Di Di-Al',
    ],
    ['Title,Author 1,Author 2,Author 3\nX,Al,Bo,\nY,Bo,Cy,Al', 'X-Al X-Bo Y-Bo Y-Cy Y-Al'],
    [
      'person,firm,from,to\nAl,X,2001,2005\nBo,X,2003,2009\nAl,Y,2006,2010\nBo,Z,2010,2012',
      'Al-X Bo-X Al-Y Bo-Z',
    ],
    [
      'from,to,kind\n1111111111,2222222222,sms\n3333333333,1111111112,call',
      '1111111111-2222222222 3333333333-1111111112',
    ],
    ['source,target,weight\na,b,1\nTotal,Total,1', 'a-b:1'],
    ['source,target\na,b\nb,c\nTotal,2', 'a-b b-c'],
    [',a,b,c,Out\na,0,1,1,2\nb,1,0,0,1\nc,0,1,0,1\nIn,1,2,1,4', 'a>b a>c b>a c>b'],
    ['Friend 2,Friend 1,Name\nCy,Bo,Al\n,Al,Bo\n,,Cy\nAl,Bo,Di', 'Al-Cy Al-Bo Bo-Al Di-Al Di-Bo'],
    ['Total,c,b,a,\n2,0,2,0,a\n3,1,0,2,b\n1,0,1,0,c\n6,1,3,2,Total', 'c-b:1 b-a:2'],
    ['i,j,tie\na,b,1e0\na,c,0e0\nb,a,0e0\nb,c,1e0\nc,a,0e0\nc,b,0e0', 'a-b:1 b-c:1'],
    ['New York,York\nNew,York', 'New York-York New-York'],
    ['Source,Target,Type\na,b,Gerichtet', 'a>b'],
    ['name,interaction\nA (pp) B,pp\nB (pd) C,pd', 'A-B B-C'],
    ['Name,Clubs\nAnn,Chess; Choir\nBo,Chess\nCy,Choir; Go', 'Ann-Chess Ann-Choir Bo-Chess Cy-Choir Cy-Go'],
    ['from,to\n"Lee, Ann","Lee, Bo"\n"Lee, Bo","Fox, Ann"', 'Lee, Ann-Lee, Bo Lee, Bo-Fox, Ann'],
    [',Total,BP,Eni\nTotal,0,1,0\nBP,1,0,1\nEni,0,1,0', 'Total-BP BP-Eni'],
    ['a <-> b', 'a-b'],
    ['a -> b\nb -> c', 'a>b b>c'],
    ['Ann Lee -- Bo\nBo -- Cy', 'Ann Lee-Bo Bo-Cy'],
    ['a,b\nb,c,2\nc,d,NA', 'a-b b-c:2 c-d'],
    ['source,target\na,b\nc,\nd', 'a-b | c d'],
    ['a;b;1.234,5\nb;c;−2', 'a-b:1234.5 b-c:-2'],
    ['a;b;1,234\nb;c;0,5', 'a-b:1.234 b-c:0.5'],
    ['a,b,"1,234"\nb,c,0.5', 'a-b:1234 b-c:0.5'],
    ['source,target,year\na,b,1999', 'a-b'],
    ['a,b,friend\nb,c,foe', 'a-b b-c'],
    ['1 2 1082040961\n2 3 1082155839', '1-2 2-3'],
    ['0 1 2\n1 2 5\n2 0 3', '0-1:2 1-2:5 2-0:3'],
    ['1 2 1\n2 3 1\n3 1 1', '1-2:1 2-3:1 3-1:1'],
    ['1 2\n2 1', '1-2 2-1'],
    ['3 2\n1 2\n1 3', '3-2 1-2 1-3'],
    ['3 4\n1 2\n2 1\n2 2\n1 1', '1-2 2-1 2-2 1-1 | 3'],
    ['Source,Target,Type\na,b,Directed\nb,c,Undirected', 'a>b b>c c>b'],
    ['# Directed graph: x.txt\n# FromNodeId\tToNodeId\n1\t2', '1>2'],
    ['% asym posweighted\n1 2\t3 1200000000', '1>2:3'],
    ['% bip unweighted\n1 1\n2 1', '1-3 2-3'],
  ])('%j is %s', async (text, expected) => {
    expect(await read(text)).toBe(expected);
  });

  test.each([
    ['a;b;1\nb;c;1,234', /Line 2.*'decimal'/, { decimal: ',' }, 'a-b:1 b-c:1.234'],
    ['Ann Lee Bo Chen\nCy Doe Di Fox', /Line 1.*quotes/, { source: 1, target: 3 }, 'Ann-Bo Cy-Di'],
    ['Ann Lee Bo Chen\nBo Chen Ann Lee', /Line 1.*quotes/, { source: 2, target: 4 }, 'Lee-Chen Chen-Lee'],
    ['source,target\na,b\nLee, Ann,b', /Line 3.*quotes/, { source: 1, target: 2 }, 'a-b Lee-Ann'],
    ['source,target,weight\na,b,1,5', /Line 2.*4 cells/, { source: 1, target: 2 }, 'a-b:1'],
    ['1 2 3\n2 3', /Line 1.*'layout': 'neighbours'/, { format: 'adjlist' }, '1-2 1-3 2-3'],
    ['1 2 3\n2 3 1\n3 1 2', /Line 1.*'layout': 'matrix'/, { format: 'edgelist' }, '1-2:3 2-3:1 3-1:2'],
    ['a;b;12\nb;c;1.234', /Line 2.*'decimal'/, { decimal: ',' }, 'a-b:12 b-c:1234'],

    [
      'u,v,p,q\na,b,0,1\na,c,1,0\nb,a,0,0\nb,c,1,1\nc,a,0,0\nc,b,0,1',
      /'weight': 'p'.*'weight': 'q'/,
      { weight: 'p' },
      'a-c:1 b-c:1',
    ],
    [
      'lender,borrower,witness\nann,bo,cy\nann,cy,di\nbo,di,ann\ncy,bo,di',
      /'source': 'lender'/,
      { source: 'lender', target: 'witness' },
      'ann-cy ann-di bo-ann cy-di',
    ],
    ['Id,Label\n1,Ann', /table of vertices/, { source: 'id', target: 'label' }, '1-Ann'],
  ])('%j is ambiguous until an option settles it', async (text, message, options, expected) => {
    const said = await refusal(readGraph(text));
    expect(said).toMatch(/^AMBIGUOUS_FILE/);
    expect(said).toMatch(message);
    expect(await read(text, options)).toBe(expected);
  });

  test.each([
    ['source,target,weight\na,b,1\nb,c,heavy', /Line 3.*"heavy"/],
    ['a b 1\nb c 2\nc d Infinity', /Line 3.*"Infinity"/],
    ['a,b\nb,c\nc;d\nd,e', /Line 3.*"c;d"/],
    ['a,b\n"b,c\nc,d', /Line 2.*never closed/],
    ['source,target,weight\na,b,1\nc,,1', /Line 3/],
    ['a\nb\nc', /two vertices/],
    ['source,target', /no edge/],
    ['Name,Friend 1', /no edge/],
    [',a,b,c,d\nz,0,3,0,0\nb,3,0,1,0\nc,0,1,0,1\nd,0,0,1,0', /Line 2.*row "z"/],
    ['*Vertices 2\n1 a\n2 b', /^INVALID_FILE.*no edge/],
    ['p edge 2 0', /no edge/],
    ['0 0 0\n0 0 0\n0 0 0', /no edge/],
    ['# nothing', /only comments/],
  ])('%j is refused', async (text, message) => {
    expect(await refusal(readGraph(text))).toMatch(message);
  });

  test('a first row that may count the vertices and edges is never taken silently', async () => {
    const dense = await readGraph('4 5\n1 2\n2 3\n3 4\n4 1\n1 3');
    expect(dense.edges).toHaveLength(5);
    expect(dense.warnings).toEqual(['Line 1 was read as the numbers of vertices and edges.']);

    const tree = '4 3\n1 2\n2 3\n2 4';
    expect(await read(tree)).toBe('4-3 1-2 2-3 2-4');
    expect((await readGraph(tree)).warnings.join()).toMatch(/read as an edge.*'header' to true/);
    expect(await read(tree, { header: true })).toBe('1-2 2-3 2-4');
  });

  test('options override what was detected', async () => {
    expect(await read('p,q\na,b', { header: true })).toBe('a-b');
    expect(await read('from,to\na,b', { header: false })).toBe('from-to a-b');
    expect(await read('a:b', { delimiter: ':', directed: true })).toBe('a>b');
    expect(await read('from,to,calls\na,b,3', { weight: 'Calls' })).toBe('a-b:3');
    expect(await read('a,b,3', { weight: false })).toBe('a-b');
    expect(await refusal(readGraph('from,to,calls\na,b,3', { weight: 'cals' }))).toMatch(/mean 'calls'/);
  });

  test.each([
    ['Kid,Pal\na,b\nb,c\nc,a', /Line 1.*'header' to true/],
    ['1,2\n2,1.0', /"1.0" on line 2 and "1"/],
    ['a,b,2\nb,c,NA', /1 of 2 edges have no weight, such as "b" to "c"/],
    ['Ann,Bo\nBo,ANN', /"Ann" and "ANN" are two/],
    ['1,2\n2,NA', /Line 2.*missing value/],
    ['from,to,calls\na,b,3', /'weight' to "calls"/],
    ['a,b\nb,c\n#c,d\nc,a', /line 3 as a comment/],
  ])('%j warns of what was assumed', async (text, warning) => {
    expect((await readGraph(text)).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

describe('an adjacency matrix', () => {
  test.each([
    ['both names', ',a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0'],
    ['a word in the corner', 'name;a;b;c\na;0;2,0;0\nb;2;0;1\nc;0;1;0'],
    ['no corner', 'a b c\na 0 2 0\nb 2 0 1\nc 0 1 0'],
    ['a title', 'Trade\n\ta\tb\tc\na\t0\t2\t0\nb\t2\t0\t1\nc\t0\t1\t0'],
    ['names on top', 'a,b,c\n0,2,0\n2,0,1\n0,1,0'],
    ['names at the side', 'a,0,2,0\nb,2,0,1\nc,0,1,0'],
    ['empty cells', ',a,b,c\na,-,2,\nb,2,NA,1\nc,,1,'],
    ['names in the last column', 'a,b,c,name\n0,2,0,a\n2,0,1,b\n0,1,0,c'],
    ['names in the last column only', '0,2,0,a\n2,0,1,b\n0,1,0,c'],
    ['one half', ',a,b,c\na,,2\nb,,,1\nc'],
    ['rows in another order', ',a,b,c\nc,0,1,0\na,0,2,0\nb,2,0,1'],
  ])('with %s', async (_, text) => {
    expect(await read(text)).toBe('a-b:2 b-c:1');
  });

  test.each([
    ['0 1 0\n1 0 1\n0 1 0', '1-2 2-3'],
    ['0,1,0\n0,0,1\n1,0,0', '1>2 2>3 3>1'],
    ['0.0e+00 5.0e-01 0.0e+00\n5.0e-01 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00', '1-2:0.5 | 3'],
    [',0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0', '0-1 1-2'],
    ['0,1,2\n0,1,0\n1,0,1\n0,1,0', '0-1 1-2'],
    ['"","V1","V2"\n"1",FALSE,TRUE\n"2",TRUE,FALSE', '1-2'],
    [',Ann.Lee,Bo\nAnn Lee,0,1\nBo,1,0', 'Ann Lee-Bo'],
    ['who,E1,E2,E3\nann,1,0,1\nbo,0,1,0', 'ann-E1 ann-E3 bo-E2'],
  ])('%j is %s', async (text, expected) => {
    expect(await read(text)).toBe(expected);
  });

  test.each([
    [',a,b,c,d\na,0,1,0,0\nb,1,0,0,0\nc,0,0,0,1\ne,0,0,1,0', /Line 5.*"e"/],
    [',a,b,c,d\na,0,1,0,0\nb,1,0,0,0\nc,0,0,0,1', /Line 1.*column "d"/],

    ['0 1 0 0\n1 0 1 0\n0 1 0 1', /3 rows and 4 columns/],
    [',a,b\na,0,z\nb,1,0', /Line 2.*"z"/],
  ])('%j is refused', async (text, message) => {
    expect(await refusal(readGraph(text))).toMatch(message);
  });
});

test.each([
  ['a b c\nb c\nc\nd', 'a-b a-c b-c | d'],
  ['a;b\nb;c;d\ne\nf; a ;g;h', 'a-b b-c b-d f-a f-g f-h | e'],
  ['# GMT\n0 1 2\n1 2\n2', '0-1 0-2 1-2'],
  ['Ann Lee: Bo, Cy\nBo: Cy\nDi:', 'Ann Lee-Bo Ann Lee-Cy Bo-Cy | Di'],
  ['0 1 2 3 4\n1 2\n2\n3\n4', '0-1 0-2 0-3 0-4 1-2'],
  ['hub a b c\na\nb\nc', 'hub-a hub-b hub-c'],
  ["a 2\nb {'weight': 3}\nc {}\nb 0\nc 0\nd 0", 'a-b:3 a-c | d'],
  ['(0,0) (0,1)', '(0,0)-(0,1)'],
  ['1: 2 3\n2: 3', '1-2 1-3 2-3'],
  ['% METIS\n4 2\n2 3\n1\n1\n\n', '1-2 1-3 | 4'],
  ['3 2 001\n2 5 3 7\n1 5\n1 7', '1-2:5 1-3:7'],
  ['c PACE\np cep 4 2\n1 2\nc more\n2 3', '1-2 2-3 | 4'],
  ['p edge 2 1\ne 1 2', '1-2'],
  ['p sp 2 1\na 1 2 7', '1>2:7'],
])('the list %j is %s', async (text, expected) => {
  expect(await read(text)).toBe(expected);
});
