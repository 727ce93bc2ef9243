import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../http/operation.js';
import { Preview, PreviewRequest } from './preview.dto.js';
import { Previewer } from './preview.service.js';

@ApiTags('Messages')
@Controller('v1/preview')
export class PreviewController {
  constructor(private readonly previewer: Previewer) {}

  @Post()
  @Operation({
    id: 'preview',
    summary: 'Render a text as players would get it',
    description: 'Nothing is stored or sent. What only a game server knows stays as typed.',
    role: 'viewer',
    returns: Preview,
    problems: [404],
  })
  preview(@Body() request: PreviewRequest): Promise<Preview> {
    return this.previewer.render(request);
  }
}
