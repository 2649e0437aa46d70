<?xml version="1.0" encoding="utf-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">
<url><loc>https://example.org/</loc><xhtml:link rel="alternate" hreflang="en" href="https://example.org/"/><xhtml:link rel="alternate" hreflang="fr" href="https://example.org/fr/"/></url>
<url><loc>https://example.org/fr/</loc><xhtml:link rel="alternate" hreflang="fr" href="https://example.org/fr/"/><xhtml:link rel="alternate" hreflang="en" href="https://example.org/"/></url>
<url><loc>https://example.org/fr/guide/</loc><xhtml:link rel="alternate" hreflang="fr" href="https://example.org/fr/guide/"/><xhtml:link rel="alternate" hreflang="en" href="https://example.org/guide/"/></url>
<url><loc>https://example.org/fr/guide/brew.html</loc><xhtml:link rel="alternate" hreflang="fr" href="https://example.org/fr/guide/brew.html"/><xhtml:link rel="alternate" hreflang="en" href="https://example.org/guide/brew.html"/></url>
<url><loc>https://example.org/guide/</loc><xhtml:link rel="alternate" hreflang="en" href="https://example.org/guide/"/><xhtml:link rel="alternate" hreflang="fr" href="https://example.org/fr/guide/"/></url>
<url><loc>https://example.org/guide/brew.html</loc><xhtml:link rel="alternate" hreflang="en" href="https://example.org/guide/brew.html"/><xhtml:link rel="alternate" hreflang="fr" href="https://example.org/fr/guide/brew.html"/></url>
<url><loc>https://example.org/guide/pour.html</loc></url>
</urlset>
