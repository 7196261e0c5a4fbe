import { Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import type { Caller, Invitation } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { Invitations } from './invitations.js';

@Controller('admin/invitations')
@Access('administrator')
export class InvitationsController {
  constructor(private readonly invitations: Invitations) {}

  @Post()
  create(@CurrentCaller() caller: Caller, @JsonBody() body: unknown): Promise<Invitation> {
    return this.invitations.create(caller, body);
  }

  @Get()
  async list(@CurrentCaller() { tenant }: Caller): Promise<{ items: Invitation[] }> {
    return { items: await this.invitations.list(tenant) };
  }

  @Delete(':id')
  @HttpCode(204)
  withdraw(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.invitations.withdraw(caller, id);
  }
}
