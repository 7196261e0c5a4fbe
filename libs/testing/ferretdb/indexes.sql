-- FerretDB 1 turns each index into a B-tree that its own queries cannot use, and that refuses a long array, for which
-- MongoDB makes one entry a member. So those that enforce nothing are dropped, and `_id` gets one that is of use.
create function adapt_indexes() returns event_trigger language plpgsql as $$
declare
  made record;
begin
  for made in
    select indexrelid::regclass as name, indrelid::regclass as collection, indisunique
    from pg_event_trigger_ddl_commands() join pg_index on indexrelid = objid
    where pg_get_indexdef(objid) like '%USING btree%'
  loop
    if made.indisunique then
      execute format('create index on %s using gin ((_jsonb -> ''_id'')) with (fastupdate = off)', made.collection);
    else
      execute format('drop index %s', made.name);
    end if;
  end loop;
end $$;

create event trigger adapt_indexes on ddl_command_end when tag in ('CREATE INDEX') execute function adapt_indexes();
