/// <reference lib="dom" />
document.body.append("The playground's page is not built yet.");
