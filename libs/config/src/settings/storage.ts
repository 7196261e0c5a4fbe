import { setting, type SettingGroup } from '../model/setting.js';
import { byteSize, choice, httpUrl, integer, text } from '../model/value-types.js';

export const storage = {
  title: 'Storage',
  process: {
    s3Bucket: setting(text, {
      doc: 'Keeps large bodies in this S3 bucket, which must exist, in place of the data directory.',
    }),
    s3Endpoint: setting(httpUrl, { doc: 'The URL of an S3-compatible store other than Amazon S3.' }),
    s3Region: setting(text, { default: 'us-east-1', doc: "The bucket's region." }),
    s3AccessKeyId: setting(text, { doc: 'If unset, the AWS SDK looks for credentials in its usual places.' }),
    s3SecretAccessKey: setting(text, { secret: true, doc: 'The secret of that access key.' }),
  },
  tenant: {
    podQuota: setting(byteSize, { default: '20GB', doc: 'How much current content one pod may hold.' }),
    maxResourcesPerPod: setting(integer(10), {
      default: '10000000',
      doc: 'How many documents and containers one pod may hold.',
    }),
    maxResourceSize: setting(byteSize, { default: '10GB', doc: 'The largest file.' }),
    maxRdfSize: setting(byteSize, { default: '64MB', doc: 'The largest RDF document.' }),
    maxPatchSize: setting(byteSize, { default: '4MB', doc: 'The largest body of a PATCH.' }),
    podProvisioning: setting(choice('members', 'anyone', 'closed'), {
      default: 'members',
      doc: 'Who may create pods at `/provision/`: those whose WebID the tenant hosts, anyone signed in, or nobody.',
    }),
    maxPodsPerOwner: setting(integer(1), { default: '10', doc: 'How many pods one WebID may own.' }),
  },
} satisfies SettingGroup;
