import { translated } from '../language/language.js';

export const t = translated(
  {
    versions: 'Earlier versions',
    noVersions: 'No earlier version is kept.',
    download: 'Download',
    restore: 'Restore',
    confirmVersion: 'Restore this version?',
    versionHint: 'It replaces what the file holds now. Everyone who can see the file will see it.',
    deleted: 'Deleted files',
    noneDeleted: 'No deleted file is kept',
    deletedAt: (moment: string) => `Deleted on ${moment}`,
    confirmDeleted: 'Restore this file?',
    deletedHint: 'Its own access rules do not come back. Everyone who can see its folder will see it.',
    restored: 'Restored.',
    export: 'Export the pod',
  },
  {
    versions: 'Versions antérieures',
    noVersions: 'Aucune version antérieure n’est conservée.',
    download: 'Télécharger',
    restore: 'Restaurer',
    confirmVersion: 'Restaurer cette version ?',
    versionHint: 'Elle remplace le contenu actuel. Toute personne ayant accès au fichier la verra.',
    deleted: 'Fichiers supprimés',
    noneDeleted: 'Aucun fichier supprimé n’est conservé',
    deletedAt: (moment) => `Supprimé le ${moment}`,
    confirmDeleted: 'Restaurer ce fichier ?',
    deletedHint: 'Ses propres règles d’accès ne reviennent pas. Toute personne ayant accès à son dossier le verra.',
    restored: 'Restauré.',
    export: 'Exporter le pod',
  },
);
