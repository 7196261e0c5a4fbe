export const ACL = 'http://www.w3.org/ns/auth/acl#';
export const ACP = 'http://www.w3.org/ns/solid/acp#';
export const DCT = 'http://purl.org/dc/terms/';
export const FOAF = 'http://xmlns.com/foaf/0.1/';
export const LDP = 'http://www.w3.org/ns/ldp#';
export const NOTIFY = 'http://www.w3.org/ns/solid/notifications#';
export const PIM = 'http://www.w3.org/ns/pim/space#';
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
export const SOLID = 'http://www.w3.org/ns/solid/terms#';
export const STAT = 'http://www.w3.org/ns/posix/stat#';
export const VCARD = 'http://www.w3.org/2006/vcard/ns#';
export const XSD = 'http://www.w3.org/2001/XMLSchema#';

export const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
