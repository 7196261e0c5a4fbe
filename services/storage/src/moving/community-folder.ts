import { isHttpUrl, parseResourcePath, ROOT_PATH, type ResourcePath } from '@podstead/identifiers';
import { errorMessage, OperatorError } from '@podstead/problems';
import { decodeText, parseTurtle, PIM, serializeRdf, TURTLE } from '@podstead/rdf';
import { lookup } from 'mime-types';
import { createReadStream, existsSync } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { FORMAT, type ArchivedResource, type Manifest, type RdfText } from './archive-format.js';
import { writeArchive } from './write-archive.js';

export type { ImportLine, ImportReport } from './archive-format.js';

// The layout of the Community Solid Server's file back end.

/** It notes here a media type that no file extension stands for. */
const FORMAT_PREDICATE = 'http://www.w3.org/ns/ma-ont#format';
const SERVER_PREDICATES = /^urn:npm:solid:community-server:|^http:\/\/www\.w3\.org\/ns\/posix\/stat#/;
const AUXILIARY = /\.(acl|acr|meta)$/;
const PROFILE_OWNER = 'profile/card#me';

interface StoredFile {
  readonly file: string;
  readonly contentType: string;
}

/** `name$.ext` is the resource `name`, whose own extension does not give its media type. */
function readName(directory: string, fileName: string): StoredFile & { name: string } {
  const contentType = AUXILIARY.test(fileName) ? TURTLE : lookup(`x${/\.[^.]*$/.exec(fileName)?.[0] ?? ''}`);
  const name = fileName.replace(/\$\.[^.]+$/, '');
  return { name, file: join(directory, fileName), contentType: contentType || 'application/octet-stream' };
}

/** Names are stored decoded, except for the escapes of a slash and a backslash. */
function pathOf(container: ResourcePath, name: string): ResourcePath {
  const parts = name.split(/(%(?:25)*(?:2f|5c))/i).map((part, index) => (index % 2 ? part : encodeURIComponent(part)));
  return parseResourcePath(container + parts.join(''));
}

async function textOf(stored: StoredFile | undefined): Promise<RdfText | undefined> {
  if (!stored) return undefined;
  try {
    return { contentType: stored.contentType, text: decodeText(await readFile(stored.file)) };
  } catch (error) {
    throw new OperatorError(`Nothing was imported, because of ${stored.file}: ${errorMessage(error)}`);
  }
}

class CommunityFolder {
  constructor(
    private readonly root: string,
    private readonly podUrl: string,
    private readonly rulesSuffix: string,
  ) {}

  async *walk(directory = this.root, container = ROOT_PATH): AsyncGenerator<ArchivedResource> {
    const entries = await readdir(directory, { withFileTypes: true });
    const files = new Map<string, StoredFile>();
    for (const entry of entries.filter((each) => !each.isDirectory())) {
      const { name, ...stored } = readName(directory, entry.name);
      if (!entry.isFile()) await this.checkLink(stored.file);
      if (files.has(name))
        throw new OperatorError(`Nothing was imported: two files stand for ${join(directory, name)}.`);
      files.set(name, stored);
    }
    yield { record: (await this.recordOf(container, '', files)).record };

    for (const [name, stored] of files) {
      this.checkCase(name, stored, files);
      const path = pathOf(container, name);
      const leftOut = AUXILIARY.test(name) ? this.whyUnused(name, files) : undefined;
      if (leftOut) yield { record: { path, leftOut } };
      if (AUXILIARY.test(name)) continue;
      const { record, contentType = stored.contentType } = await this.recordOf(path, name, files);
      const { size, mtime } = await stat(stored.file);
      const content = { contentType, size };
      yield {
        record: { ...record, content, modifiedAt: mtime.toISOString() },
        body: () => createReadStream(stored.file),
      };
    }
    for (const { name } of entries.filter((each) => each.isDirectory())) {
      const path = `${pathOf(container, name)}/` as ResourcePath;
      if (path === '/.internal/') yield { record: { path, leftOut: "It holds the old server's own data." } };
      else yield* this.walk(join(directory, name), path);
    }
  }

  private whyUnused(name: string, files: ReadonlyMap<string, StoredFile>): string | undefined {
    const subject = name.replace(AUXILIARY, '');
    if (subject !== '' && (!files.has(subject) || AUXILIARY.test(subject))) return 'It belongs to no resource.';
    return name.endsWith('.meta') || name.endsWith(this.rulesSuffix)
      ? undefined
      : 'The pod uses the other kind of rules.';
  }

  /** Where the file system ignored letter case, the old server took `a.ACL` for the rules of `a`. */
  private checkCase(name: string, { file }: StoredFile, files: ReadonlyMap<string, StoredFile>): void {
    const subject = name.slice(0, -this.rulesSuffix.length);
    const isLookalike = name.toLowerCase().endsWith(this.rulesSuffix) && !files.has(subject + this.rulesSuffix);
    if (!isLookalike || (subject !== '' && !files.has(subject))) return;
    const remedy = `Make its name end in ${this.rulesSuffix} if it does, and give it another name if not.`;
    throw new OperatorError(`Nothing was imported: ${file} may hold access rules. ${remedy}`);
  }

  private async checkLink(file: string): Promise<void> {
    const target = await realpath(file).catch(() => '');
    if (target.startsWith(this.root + sep) && (await stat(target)).isFile()) return;
    throw new OperatorError(`Nothing was imported: ${file} is not a file inside the pod.`);
  }

  private async recordOf(
    path: ResourcePath,
    name: string,
    files: ReadonlyMap<string, StoredFile>,
  ): Promise<{ record: ArchivedResource['record']; contentType?: string | undefined }> {
    const record = { path, rules: await textOf(files.get(name + this.rulesSuffix)) };
    const metadata = await textOf(files.get(`${name}.meta`));
    if (!metadata) return { record };
    try {
      const quads = parseTurtle(metadata.text, `${this.podUrl}${path.slice(1)}.meta`);
      const own = quads.filter(
        ({ predicate }) => predicate.value !== FORMAT_PREDICATE && !SERVER_PREDICATES.test(predicate.value),
      );
      const description = { contentType: TURTLE, text: serializeRdf({ quads: own }, TURTLE) };
      const contentType = quads.find(({ predicate }) => predicate.value === FORMAT_PREDICATE)?.object.value;
      return { record: { ...record, description }, contentType };
    } catch {
      return { record: { ...record, description: metadata } }; // The import reports it.
    }
  }
}

/** The pod's own `.meta` usually names its URL. */
async function podUrlIn(root: string): Promise<string | undefined> {
  try {
    const quads = parseTurtle(await readFile(join(root, '.meta')), 'file:///');
    return quads.find(({ subject, object }) => object.value === `${PIM}Storage` && isHttpUrl(subject.value))?.subject
      .value;
  } catch {
    return undefined;
  }
}

/** A pod's folder, as an archive that is made while it is read. */
export async function archiveOfFolder(folder: string, fromPod: string | undefined): Promise<Readable> {
  const root = await realpath(folder);
  const pod = fromPod?.replace(/\/?$/, '/') ?? (await podUrlIn(root));
  if (pod === undefined)
    throw new OperatorError(`${folder} does not say which URL the pod had, so give it with --from-pod.`);
  const names = (await readdir(root)).map((fileName) => readName(root, fileName).name);
  const accessControl = names.includes('.acr') ? 'acp' : 'wac';
  const hasRules = names.includes('.acr') || names.includes('.acl');
  if (!hasRules) throw new OperatorError(`${folder} is not the folder of a pod: it has neither .acl nor .acr.`);
  const owner = existsSync(join(root, 'profile', 'card$.ttl')) ? PROFILE_OWNER : undefined;
  const manifest: Manifest = {
    format: FORMAT,
    version: 1,
    origin: 'community-solid-server',
    pod,
    owner,
    accessControl,
  };
  return writeArchive(manifest, new CommunityFolder(root, pod, accessControl === 'acp' ? '.acr' : '.acl').walk());
}
