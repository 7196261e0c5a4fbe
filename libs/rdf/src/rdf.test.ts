import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { DataFactory, termToId, type Quad } from 'n3';
import {
  applyPatch,
  checkRdf,
  JSON_LD,
  MissingContext,
  parsePatch,
  parseRdf,
  parseTurtle,
  RDF_MEDIA_TYPES,
  serializeRdf,
  TURTLE,
  XSD,
  type PatchMediaType,
} from './index.js';

const { namedNode, literal, blankNode, quad } = DataFactory;
const baseIri = 'https://pod.example/a/doc';
const SPARQL = 'application/sparql-update';
const PREFIXES = '@prefix solid: <http://www.w3.org/ns/solid/terms#>. @prefix : <urn:e:>.';
const RUNS = { numRuns: 60 };

const iri = fc
  .constantFrom(
    `${baseIri}#me`,
    `${baseIri}#`,
    baseIri,
    'https://pod.example/a/b:c',
    'https://e.example/é.',
    'https://e.example/a',
    'e:x',
    'uuid:1',
    'mailto:a@b.example',
  )
  .map((value) => namedNode(value));
const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom('"', '\\', '\n', '\r', '\0', "'", '@', '^', '>', '😀'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 6,
});
const value = fc.oneof(
  text.map((each) => literal(each)),
  text.map((each) => literal(each, 'fr-ca')),
  fc
    .tuple(fc.constantFrom('1', '01', '-1.50', 'true', 'x', ''), fc.constantFrom('integer', 'decimal', 'boolean'))
    .map(([lexical, type]) => literal(lexical, namedNode(XSD + type))),
);
const groundTriples = fc.uniqueArray(
  fc.tuple(iri, iri, fc.oneof(iri, value)).map(([s, p, o]) => quad(s, p, o)),
  { maxLength: 8, selector: (each) => lines([each])[0] },
);

function lines(quads: readonly Quad[]): string[] {
  return quads
    .map((each) =>
      [each.subject, each.predicate, each.object]
        .map((term) => (term.termType === 'BlankNode' ? '_' : termToId(term)))
        .join(' '),
    )
    .sort();
}
const nTriples = (quads: Quad[]) => serializeRdf({ quads }, 'application/n-triples');
const turtle = (source: string) => parseTurtle(`${PREFIXES} ${source}`, baseIri);
const n3 = (parts: string) => `${PREFIXES} _:p a solid:InsertDeletePatch; ${parts}.`;
const sparql = (update: string) => `PREFIX : <urn:e:> ${update}`;
async function patched(
  document: string | Quad[],
  patch: string,
  mediaType: PatchMediaType = patch.startsWith('@') ? 'text/n3' : SPARQL,
) {
  return applyPatch(
    typeof document === 'string' ? turtle(document) : document,
    await parsePatch(patch, { mediaType, baseIri }),
  );
}

describe('parsing and writing', () => {
  it.each(RDF_MEDIA_TYPES)('gives any graph back from %s', (mediaType) =>
    fc.assert(
      fc.asyncProperty(groundTriples, async (quads) => {
        const written = serializeRdf(
          { quads, prefixes: { e: 'https://e.example/', '': `${baseIri}#`, odd: 'https://e.example/[' } },
          mediaType,
          baseIri,
        );
        expect(lines((await parseRdf(written, { mediaType, baseIri })).quads)).toEqual(lines(quads));
      }),
      RUNS,
    ),
  );

  it.each(RDF_MEDIA_TYPES)('refuses damaged %s with 400, or else can write it in every syntax', (mediaType) => {
    const whole = serializeRdf({ quads: turtle('<#a> :p "x"@en, 1, [ :q <b> ].') }, mediaType);
    const edit = fc.tuple(
      fc.nat(whole.length),
      fc.nat(3),
      fc.string({ unit: fc.constantFrom(...'<>"\\{}[]@^_:. \n,|a'), maxLength: 2 }),
    );
    return fc.assert(
      fc.asyncProperty(edit, async ([at, removed, added]) => {
        const graph = await parseRdf(whole.slice(0, at) + added + whole.slice(at + removed), {
          mediaType,
          baseIri,
        }).catch((error) => void expect(error.status).toBe(400));
        for (const to of graph ? RDF_MEDIA_TYPES : [])
          await checkRdf(serializeRdf(graph!, to), { mediaType: to, baseIri });
      }),
      { numRuns: 150 },
    );
  });

  it('keeps blank nodes apart, and writes the same bytes each time', () => {
    const source = '_:a :p _:b. _:b :p _:a, [].';
    expect(nTriples(turtle(source))).toBe('_:b0 <urn:e:p> _:b1 .\n_:b1 <urn:e:p> _:b0 .\n_:b1 <urn:e:p> _:b2 .\n');
    expect(nTriples([quad(blankNode('+15550100'), namedNode('urn:e:p'), literal('x'))])).toMatch(/^_:b0 /);
  });

  it('keeps named graphs where the syntax has them, and through a patch', async () => {
    const source = '<urn:e:a> <urn:e:p> "x" <urn:e:g> .\n';
    const { quads } = await parseRdf(source, { mediaType: 'application/n-quads', baseIri });
    const again = await parseRdf(serializeRdf({ quads: await patched([...quads], ' ') }, JSON_LD), {
      mediaType: JSON_LD,
      baseIri,
    });
    expect(serializeRdf(again, 'application/n-quads')).toBe(source);
    expect(lines(parseTurtle(serializeRdf(again, TURTLE), baseIri))).toEqual(['urn:e:a urn:e:p "x"']);
  });

  it.each([
    [TURTLE, '<< <a> <b> <c> >> <d> <e>.', 400],
    [TURTLE, '<a> <b> { <c> <d> <e> }.', 400],
    [TURTLE, '<a> <b> "x"@ar--rtl.', 400],
    [TURTLE, `@prefix e: <urn:${'x'.repeat(100_000)}>. ${'e:a e:b e:c. '.repeat(1000)}`, 413],
    [JSON_LD, '"https://context.example/"', 400],
    [JSON_LD, '{"@id": "urn:e:a>", "urn:e:p": 1}', 400],
    [JSON_LD, `${'{"urn:e:p":'.repeat(65)}1${'}'.repeat(65)}`, 400],
  ] as const)('refuses what it could not serve (%#)', async (mediaType, source, status) => {
    await expect(checkRdf(source, { mediaType, baseIri })).rejects.toMatchObject({ status });
  });

  it('fetches no context by itself', async () => {
    const source = '{"@context": "https://context.example/", "@id": "", "name": "A"}';
    await expect(parseRdf(source, { mediaType: JSON_LD, baseIri })).rejects.toBeInstanceOf(MissingContext);
    const contexts = { 'https://context.example/': { '@context': { name: 'urn:e:name' } } };
    expect(lines((await parseRdf(source, { mediaType: JSON_LD, baseIri, contexts })).quads)).toEqual([
      `${baseIri} urn:e:name "A"`,
    ]);
  });
});

describe('patches', () => {
  it.each([
    ['N3', (deletes: string, inserts: string) => n3(`solid:deletes { ${deletes} }; solid:inserts { ${inserts} }`)],
    ['SPARQL', (deletes: string, inserts: string) => `DELETE DATA { ${deletes} }; INSERT DATA { ${inserts} };`],
  ])('in %s turn any graph into any other, and fail if it is not the one they expect', (_syntax, write) =>
    fc.assert(
      fc.asyncProperty(groundTriples, groundTriples, async (from, to) => {
        const patch = write(nTriples(from), nTriples(to));
        expect(lines(await patched(from, patch))).toEqual(lines(to));
        if (from.length > 0) await expect(patched(from.slice(1), patch)).rejects.toMatchObject({ status: 409 });
      }),
      RUNS,
    ),
  );

  it('find the matches that trying every pair of triples finds', () => {
    const edges = fc.uniqueArray(fc.tuple(fc.nat(3), fc.nat(3)), { selector: String });
    return fc.assert(
      fc.asyncProperty(edges, async (pairs) => {
        const document = pairs.map(([from, to]) => `:n${from} :p :n${to}. `).join('');
        const paths = pairs.flatMap(([a, b]) =>
          pairs.filter(([c]) => c === b).map(([, d]) => `urn:e:n${a} urn:e:q urn:e:n${d}`),
        );
        const result = await patched(document, sparql('INSERT { ?a :q ?c } WHERE { ?a :p ?b. ?b :p ?c }')).catch(
          (error) => (expect([paths, error.status]).toEqual([[], 409]), []),
        );
        expect(lines(result).filter((line) => line.includes(':q'))).toEqual([...new Set(paths)].sort());
      }),
      RUNS,
    );
  });

  it.each([
    n3(
      'solid:where { :mira :address ?a. ?a :street "Old" }; solid:deletes { ?a :street "Old" }; solid:inserts { ?a :street "New"; :door [ :floor 2 ] }',
    ),
    sparql(
      'DELETE { ?a :street "Old" } INSERT { ?a :street "New"; :door [ :floor 2 ] } WHERE { :mira :address ?a. ?a :street "Old" }',
    ),
  ])('change the blank node that a variable finds, and insert fresh ones (%#)', async (patch) => {
    const result = nTriples(await patched(':mira :address _:a. _:a :street "Old".', patch)).replace(
      /urn:e:|\^\^\S+/g,
      '',
    );
    expect(
      result
        .trim()
        .split(' .')
        .map((line) => line.trim())
        .sort(),
    ).toEqual(['', '<mira> <address> _:b0', '_:b0 <door> _:b1', '_:b0 <street> "New"', '_:b1 <floor> "2"']);
  });

  it('never take an inserted blank node for one that is there', async () => {
    const patch = sparql('INSERT DATA { _:b0 :p 1 }');
    expect(await patched(await patched('_:b0 :p 1.', patch), patch)).toHaveLength(3);
  });

  it('read relative IRIs and numbers as Turtle does', async () => {
    const triples =
      '<> :p <#x>, <b>, <./c>, <../d>, </e>, <//other.example/f>, <?g>, <.>, 1.50, -2, 1.0e3, true, "x"@EN, "\\u00e9".';
    expect(lines(await patched('', sparql(`INSERT DATA { ${triples} }`)))).toEqual(lines(turtle(triples)));
    expect(await patched(':a :p +3, 1.0E3.', sparql('DELETE DATA { :a :p +3, 1.0E3 }'))).toEqual([]);
  });

  it('clear a value in SPARQL whether or not it is there', async () => {
    for (const document of ['', ':a :p 1, 2.']) {
      expect(
        lines(await patched(document, sparql('DELETE WHERE { :a :p ?old }; INSERT DATA { :a :p "new" }'))),
      ).toEqual(['urn:e:a urn:e:p "new"']);
    }
  });

  it.each([
    [400, `${PREFIXES} _:p a`],
    [400, 'INSERT DATA { <a> <b> }'],
    [409, n3('solid:where { :a :p ?x }; solid:inserts { :b :p ?x }')],
    [409, n3('solid:where { :z :p ?x }')],
    [409, sparql('INSERT { ?x :p 1 } WHERE { :a :p ?x }')],
    [422, `${PREFIXES} _:p solid:inserts { :a :p 3 }.`],
    [422, `${n3('solid:inserts {}')} _:q a solid:InsertDeletePatch.`],
    [422, n3('solid:inserts { :a :p 3 }, { :a :p 4 }')],
    [422, n3('solid:inserts :elsewhere')],
    [422, n3('solid:inserts { :a :p { :b :p 1 } }')],
    [422, n3('solid:inserts { ?x :p 3 }')],
    [422, n3('solid:inserts { "a" :p 3 }')],
    [422, n3('solid:deletes { _:x :p 1 }')],
    [422, n3('solid:where { _:x :p 1 }; solid:inserts { _:x :p 3 }')],
    [422, n3(`solid:where { ${':a :p 1. '.repeat(101)} }`)],
    [422, sparql('INSERT DATA { :a :p 1 };'.repeat(1001))],
    [
      422,
      sparql(`DELETE WHERE { ${Array.from({ length: 30 }, (_, index) => `?s${index} :p ?o${index}. `).join('')} }`),
    ],
    [422, 'LOAD <https://other.example/>'],
    [422, 'SELECT * { ?s ?p ?o }'],
    [422, sparql('INSERT DATA { GRAPH :g { :a :p 3 } }')],
    [422, sparql('DELETE { ?s ?p ?o } WHERE { ?s ?p ?o FILTER(?o > 1) }')],
  ])('are refused with %d (%#)', async (status, patch) => {
    await expect(patched(':a :p 1, 2.', patch)).rejects.toMatchObject({ status });
  });
});
