i18n.gettext('wearline', preset: 'glib', args: ['--no-location', '--add-comments=Translators'])
