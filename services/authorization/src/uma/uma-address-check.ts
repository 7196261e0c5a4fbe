import { Injectable, type OnModuleInit } from '@nestjs/common';
import { environmentName, Settings } from '@podstead/config';
import { OperatorError } from '@podstead/problems';
import { Installation } from '@podstead/service-runtime';
