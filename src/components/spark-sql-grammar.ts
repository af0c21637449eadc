import { Prism } from 'prism-react-renderer';

// Spark's SQL has a fence name of its own because it escapes differently. Its colours are those of SQL.
if (Prism.languages.sql) {
  Prism.languages.sparksql ??= Prism.languages.extend('sql', {
    keyword: [
      /\b(?:CATALOG|CREDENTIAL|EXTERNAL|LOCATION|STORAGE|URL|VOLUME)\b/i,
      (Prism.languages.sql as { keyword: RegExp }).keyword,
    ],
  });
}
