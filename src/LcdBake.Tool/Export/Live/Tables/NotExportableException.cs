namespace LcdBake.Tool.Export.Live.Tables;

/// <summary>Something that the C player cannot show. The message says why, and completes a sentence that starts with its name.</summary>
internal sealed class NotExportableException(string message) : Exception(message);
