namespace WindStats.Commands;

/// <summary>A probability or share, with a message for those who write 95 for 0.95.</summary>
internal sealed class ValidateShareAttribute(double lowest, double highest) : ValidateEnumeratedArgumentsAttribute
{
    protected override void ValidateElement(object element)
    {
        if (element is not double share || !(share >= lowest && share <= highest))
            throw new ValidationMetadataException(
                Prose.Of($"{element} is out of range. Give a fraction from {lowest} to {highest}, not a percentage.")
            );
    }
}
