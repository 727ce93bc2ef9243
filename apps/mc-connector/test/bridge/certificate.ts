import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** A self-signed certificate for loopback, good for a day. */
export function makeCertificate(folder: string) {
  const [certFile, keyFile] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -nodes -days 1 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1';
  const subject = ['-subj', '/CN=tminus', '-addext', 'subjectAltName=IP:127.0.0.1'];
  const files = ['-out', certFile, '-keyout', keyFile];
  execFileSync('openssl', [...request.split(' '), ...subject, ...files], { stdio: 'ignore' });
  return { certFile, keyFile };
}
