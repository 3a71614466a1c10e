import { Module } from '@nestjs/common';
import { BrowserSessions } from './browser-sessions.js';
import { OrganisationsController } from './organisations.controller.js';
import { ProfileController } from './profile.controller.js';
import { SessionsController } from './sessions.controller.js';
import { UsersController } from './users.controller.js';

@Module({
  controllers: [SessionsController, ProfileController, UsersController, OrganisationsController],
  providers: [BrowserSessions],
})
export class AccountsModule {}
