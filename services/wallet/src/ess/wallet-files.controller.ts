import { Delete, Get, Param, Put, Req, Res } from '@nestjs/common';
import { parseInput, Problem } from '@podstead/problems';
import { rdfTypeOf } from '@podstead/rdf';
import { StorageApi, type AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { SIGNED_IN } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import { sendInert } from '../api/send-inert.js';
import { SUCCESS, type Success } from '../api/success.js';
import { withUpload } from './upload-form.js';
import { WalletFolder } from './wallet-folder.js';

interface WalletFile {
  readonly fileName: string;
  readonly identifier: string;
  readonly isRDFResource: boolean;
}

const nameSchema = z.object({ fileName: z.string().optional() });

@Access(SIGNED_IN)
@ApiController('datawallet/wallet')
export class WalletFilesController {
  constructor(
    private readonly folder: WalletFolder,
    private readonly storage: StorageApi,
  ) {}

  @Get()
  async list(@CurrentCaller() caller: AgentCaller): Promise<WalletFile[]> {
    return (await this.folder.files(caller)).map(({ name, url, contentType }) => ({
      fileName: name,
      identifier: url,
      isRDFResource: rdfTypeOf(contentType) !== undefined,
    }));
  }

  /** Answers with the file's URL. */
  @Put()
  async put(@CurrentCaller() caller: AgentCaller, @Req() { raw, query }: FastifyRequest): Promise<string> {
    const asked = parseInput(nameSchema, query, 'query').fileName;
    await this.folder.requirePod(caller);
    return withUpload(raw, caller.tenant.settings.maxResourceSize, async ({ fileName, partName, ...content }) => {
      const name = asked ?? fileName ?? partName;
      if (!name) throw new Problem('bad-request', 'Give the name as fileName, in the query or in the form.');
      return (await this.storage.write(caller, { ...content, url: await this.folder.urlOf(caller, name) })).url;
    });
  }

  /** Always the stored bytes, which is what clients expect with and without `raw`. */
  @Get(':name')
  async read(
    @CurrentCaller() caller: AgentCaller,
    @Param('name') name: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendInert(reply, await this.storage.read(caller, { url: await this.folder.urlOf(caller, name) }));
  }

  @Delete(':name')
  async delete(@CurrentCaller() caller: AgentCaller, @Param('name') name: string): Promise<Success> {
    await this.storage.delete(caller, { url: await this.folder.urlOf(caller, name) });
    return SUCCESS;
  }
}
