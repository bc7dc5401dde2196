using System.Text;

namespace WindStats.Commands;

/// <summary>Takes an encoding by PowerShell's names for it, by its web name or by its code page.</summary>
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (PSObject.AsPSObject(inputData ?? "").BaseObject is Encoding given)
            return given;
        string name = $"{inputData}".ToLowerInvariant() switch
        {
            "utf8" or "utf8bom" or "utf8nobom" => "utf-8",
            "utf16" => "utf-16",
            "bigendianunicode" => "utf-16be",
            "utf32" => "utf-32",
            "ansi" or "windows1252" => "windows-1252",
            var other => other,
        };
        try
        {
            return int.TryParse(name, out int page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new ArgumentTransformationMetadataException(
                $"'{inputData}' is not an encoding. Give a name such as utf8, unicode or windows-1252, "
                    + $"or a code page number."
            );
        }
    }
}
