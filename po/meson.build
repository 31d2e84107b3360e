# build-aux/translations renews the files in this folder.
catalogues = i18n.gettext('wearline', preset: 'glib')[0]
