namespace WindStats.Commands;

/// <summary>Reads levels off each extreme-value fit that is piped in.</summary>
public abstract class ExtremeLevelCmdlet : InputCmdlet
{
    private protected ExtremeLevelCmdlet() { }

    private protected override string Takes => "a fit from Get-ExtremeFit";

    private protected abstract IEnumerable<WindResult> LevelsOf(ExtremeFit fit, Feedback feedback);

    private protected sealed override bool Take(WindResult result)
    {
        if (result is ExtremeFit fit)
            Attempt(fit.Label, feedback => Write(LevelsOf(fit, feedback)));
        return result is ExtremeFit;
    }
}
