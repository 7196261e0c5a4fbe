/** Selects a row of `resources r` as a `Resource`. */
export const RESOURCE_COLUMNS = `
  r.path, r.id, r.creator, r.revision, r.modified_at as "modifiedAt", r.content_type as "contentType", r.content, r.size,
  r.description, r.description_size as "descriptionSize", r.member_count as "memberCount", r.view_id as "viewId"`;
