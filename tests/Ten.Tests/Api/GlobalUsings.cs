global using Reader = Ten.Api.Reader.Commands;
