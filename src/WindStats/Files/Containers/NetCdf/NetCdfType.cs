namespace WindStats.Files;

/// <summary>The types of value, numbered as in a NetCDF-3 header.</summary>
internal enum NetCdfType
{
    SignedByte = 1,
    Text,
    Short,
    Int,
    Float,
    Double,
    UnsignedByte,
    UnsignedShort,
    UnsignedInt,
    Long,
    UnsignedLong,
}
