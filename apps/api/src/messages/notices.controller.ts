import { Body, Controller, Post } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { CurrentWriter, type Writer } from '../access/caller.decorator.js';
import { Retries } from '../access/retries.service.js';
import { Operation } from '../http/operation.js';
import { refTo, text } from '../openapi/schema.js';
import { BroadcastRequest, Sent, SentNotification } from './broadcast.dto.js';
import { NoticeSender } from './notices.service.js';

const NOTIFICATION = {
  allOf: [{ type: 'object', properties: { name: text() } }, refTo('Definition')],
  example: { duration: '30s', messages: { format: 'The doors open in {formatted}' } },
};

@ApiTags('Messages')
@Controller('v1')
export class NoticesController {
  constructor(
    private readonly sender: NoticeSender,
    private readonly retries: Retries,
  ) {}

  @Post('broadcasts')
  @Operation({
    id: 'broadcast',
    summary: 'Send messages, titles, sounds and more',
    description: 'It is sent once and not stored, so a server that is away misses it.',
    role: 'admin',
    status: 202,
    returns: Sent,
  })
  broadcast(@Body() request: BroadcastRequest, @CurrentWriter() writer: Writer): Promise<Sent> {
    return this.retries.once(writer, () => this.sender.broadcast(request));
  }

  @Post('notifications')
  @ApiBody({ schema: NOTIFICATION })
  @Operation({
    id: 'notify',
    summary: 'Show a countdown once, without storing it',
    description: 'It runs no commands. A later one with the same `name` replaces it.',
    role: 'admin',
    status: 202,
    returns: SentNotification,
  })
  notify(@Body() body: unknown, @CurrentWriter() writer: Writer): Promise<SentNotification> {
    return this.retries.once(writer, () => this.sender.notify(body));
  }
}
