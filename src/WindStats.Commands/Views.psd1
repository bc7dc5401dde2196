# How results look at the prompt; the build turns this into WindStats.Format.ps1xml. Rounding happens only here.
# An item is 'Label = Property:format' or 'Label = script'. A label that starts with > is set flush right.
# A list leaves out the items that are null. Tables must fit 100 columns.
# No view names Caveats: the build adds them to that of every WindResult, as a list's last line or in a table's heading.
@{
    Shared = @{
        Station = 'Site = $name = $_.Station -replace ''^(.{17}).{2,}'', ''$1…''; (@($name, (''{0:0.# m}'' -f $_.Height)) -ne '''') -join '', '''
        Group   = 'Group = $_.Group -replace ''^.*[\\/]'' -replace ''^.{2,}(.{15})$'', ''…$1'''
        Site    = 'Site = (@("$($_.Station)", (''{0:0.## m}'' -f $_.Height)) -ne '''') -join '', '''
        Samples = '>Samples = SampleCount:N0'
    }
    Views  = @(
        @{
            Type   = 'WindRecord'
            Table  = 'Time = Time:yyyy-MM-dd HH:mm', '>Speed (m/s) = Speed:0.00', '>Direction (°) = Direction:0', '>Gust (m/s) = Gust:0.0', '>Height (m) = Height:0.#', 'Station = Station'
            Widths = 16, 11, 13, 10, 10
        }
        @{ Type = 'WindSeries'; Table = 'Site', 'Samples', 'Start = Start:yyyy-MM-dd HH:mm', 'End = End:yyyy-MM-dd HH:mm' }
        @{
            Type = 'WindFileInfo'
            List = 'Path', 'Part', 'Format', 'Encoding', 'Delimiter', 'HeaderLine', 'Columns = $_.Columns -join '' | ''', 'SpeedColumn', 'Unit', 'DirectionColumn', 'TimeColumn', 'DateOrder',
            'StampAt', 'AveragingTime', 'TimeZone',
            'GustColumn', 'DeviationColumn', 'TemperatureColumn', 'PressureColumn', 'Height = Height:0.## m', 'Heights = $_.Heights -join '', ''', 'Stations = $_.Stations -join '', ''',
            'RowsRead = RowsRead:N0', 'RowsMissing = RowsMissing:N0', 'RowsUnreadable = RowsUnreadable:N0', 'RecordCount = RecordCount:N0', 'Notes = $_.Notes -join "`n"'
        }
        @{
            Type = 'WindSummary'
            List = 'Site', 'Group = Group', 'SampleCount = SampleCount:N0', 'Start = Start:yyyy-MM-dd HH:mm', 'End = End:yyyy-MM-dd HH:mm', 'Interval', 'Coverage = Coverage:0.0%',
            'MeanSpeed = MeanSpeed:0.00 m/s', 'MeanOfMonthlyMeans = MeanOfMonthlyMeans:0.00 m/s', 'MaximumSpeed = MaximumSpeed:0.0 m/s', 'CalmFraction = CalmFraction:0.00%',
            'Resolution = Resolution:0.### m/s', 'PrevailingDirection = PrevailingDirection:0°', 'TurbulenceIntensity = TurbulenceIntensity:0.000', 'TurbulenceIntensity15 = TurbulenceIntensity15:0.000'
        }
        @{
            Type    = 'WindFinding'
            Heading = 'Site'
            Table   = 'Kind', 'Start = Start:yyyy-MM-dd HH:mm', 'End = End:yyyy-MM-dd HH:mm', 'Samples', 'Advice'
            Widths  = 16, 16, 16, 9
            Wrap    = $true
        }
        @{ Type = 'WindFrequency'; Table = 'Station', 'Group', 'Samples', '>Sectors', '>Bin (m/s) = BinWidth:0.###', '>Mean (m/s) = MeanSpeed:0.00', '>Calm = CalmFraction:0.0%', '>No direction = NoDirectionFraction:0.0%' }
        @{ Type = 'WindFrequencyCell'; Table = '>Direction (°) = Direction:0.##', '>From (m/s) = LowerSpeed:0.00', '>To (m/s) = UpperSpeed:0.00', '>Frequency = Frequency:0.000%' }
        @{
            Type    = 'WeibullFit#Ranked'
            Heading = 'Ranked for = $name = (@("$($_.Station)", (''{0:0.## m}'' -f $_.Height), "$($_.Group)") -ne '''') -join '', ''; $name ? $name : ''all the input'''
            Table   = '>Place', 'Model', 'Method', '>k = Shape:0.000', '>c (m/s) = Scale:0.000', '>s (m/s) = if ($_.Location) { ''{0:0.00}'' -f $_.Location }', '>MaxDiff = MaxDifference:0.0000', '>Rmse = Rmse:0.0000', '>Power (%) = PowerError:+0.0;-0.0;0.0'
        }
        @{
            Type    = 'WeibullFit'
            Heading = 'Weibull = (@("$($_.Model)", "$($_.Method)", (''{0:0.#% intervals}'' -f $_.Confidence)) -ne '''') -join '', '''
            Table   = 'Station', 'Group', 'Samples',
            '>k = (''{0:0.000}'' -f $_.Shape) + $(if ($_.Confidence) { '' ({0:0.00}-{1:0.00})'' -f $_.ShapeLower, $_.ShapeUpper })',
            '>c (m/s) = (''{0:0.000}'' -f $_.Scale) + $(if ($_.Confidence) { '' ({0:0.00}-{1:0.00})'' -f $_.ScaleLower, $_.ScaleUpper }) + $(if ($_.Location) { '', s = {0:0.00}'' -f $_.Location })',
            '>Calm = CalmFraction:0.0%', '>MaxDiff = MaxDifference:0.0000'
        }
        @{
            Type = 'CircularNormalResult'
            List = 'Site', 'Group = Group', 'Samples = ''{0:N0}, worth {1:N0} independent ones'' -f $_.SampleCount, $_.EffectiveSampleCount',
            'Transform = ''{0}, k = {1:0.000}, alignment {2}'' -f $_.Transform, $_.Shape, $_.Alignment', 'Location = if ($_.Location) { ''{0:0.00} m/s'' -f $_.Location }',
            'IsNormal = ''{0,-5}  p = {1:0.000}  distance {2:0.000} east, {3:0.000} north; critical {4:0.000}'' -f $_.IsNormal, $_.NormalPValue, $_.MaxDifferenceEast, $_.MaxDifferenceNorth, $_.CriticalValue',
            'HasZeroMean = ''{0,-5}  p = {1:0.000}  mean {2:0.00} east, {3:0.00} north'' -f $_.HasZeroMean, $_.ZeroMeanPValue, $_.MeanEast, $_.MeanNorth',
            'HasEqualVariance = ''{0,-5}  p = {1:0.000}  variance {2:0.00} east, {3:0.00} north'' -f $_.HasEqualVariance, $_.EqualVariancePValue, $_.VarianceEast, $_.VarianceNorth',
            'IsUncorrelated = ''{0,-5}  p = {1:0.000}  correlation {2:0.00}, rotation {3:0.0}°'' -f $_.IsUncorrelated, $_.UncorrelatedPValue, $_.Correlation, $_.RotationAngle',
            'CalmFraction = CalmFraction:0.0%', 'Grade', 'Verdict'
        }
        @{ Type = 'WindContour'; Table = 'Station', 'Group', '>Direction (°) = Direction:0.##', '>Probability = Probability:0.###', '>Speed (m/s) = Speed:0.00', 'Samples' }
        @{
            Type = 'WindVectorFit'
            List = 'Site', 'Group = Group', 'SampleCount = SampleCount:N0', 'Model', 'PrevailingDirection = PrevailingDirection:0°', 'Offset = Offset:0.00 m/s', 'Sigma = Sigma:0.00 m/s',
            'Regimes = if ($_.Components -gt 1) { $_.GetRegimes() -join "`n" }', 'CalmFraction = CalmFraction:0.0%', 'MeanSpeed = MeanSpeed:0.00 m/s',
            'MaxDifference = MaxDifference:0.0000', 'DirectionDifference = DirectionDifference:0.0%', 'JointDifference = JointDifference:0.0%', 'Bic = Bic:N1'
        }
        @{ Type = 'WindRegime'; Table = '>Weight = Weight:0.0%', '>Direction (°) = Direction:0', '>Offset (m/s) = Offset:0.00', '>Var east (m²/s²) = VarianceEast:0.00', '>Var north (m²/s²) = VarianceNorth:0.00', '>Correlation = Correlation:0.00' }
        @{
            Type = 'WindPowerMoment'
            List = 'Site', 'Group = Group', 'Basis',
            'Observed = if ($null -ne $_.Observed) { (''{0:N2} (m/s)^{1}'' -f $_.Observed, $_.Order) + $(if ($_.Confidence) { '', {0:0.#%} interval {1:N2} to {2:N2}'' -f $_.Confidence, $_.ObservedLower, $_.ObservedUpper }) }',
            'Estimated = (''{0:N2} (m/s)^{1}'' -f $_.Estimated, $_.Order) + $(if ($_.EstimatedUpper) { '', {0:0.#%} interval {1:N2} to {2:N2}'' -f $_.Confidence, $_.EstimatedLower, $_.EstimatedUpper })',
            'DifferencePercent = DifferencePercent:+0.0;-0.0;0.0', 'ObservedPowerDensity = ObservedPowerDensity:#,0.0 W/m²', 'EstimatedPowerDensity = EstimatedPowerDensity:#,0.0 W/m²',
            'AirDensity = ''{0:0.000} kg/m³ ({1})'' -f $_.AirDensity, $_.AirDensitySource', 'EnergyPatternFactor = EnergyPatternFactor:0.00'
        }
        @{ Type = 'PowerCurve'; Table = 'Name', '>Rated (kW) = RatedPower:#,0.#', '>Cut-in (m/s) = CutInSpeed:0.0', '>Cut-out (m/s) = CutOutSpeed:0.0', '>Air (kg/m³) = AirDensity:0.000' }
        @{
            Type    = 'WindEnergy'
            Heading = 'Turbine = $_.Turbine + ($_.Loss ? '', after a loss of {0:0.#%}'' -f $_.Loss : '''')'
            Table   = 'Station', 'Group', '>Time = TimeShare:0.0%',
            '>Energy (MWh/year) = (''{0:N1}'' -f $_.AnnualEnergy) + $(if ($_.Confidence) { '' ({0:#,0.}-{1:#,0.})'' -f $_.AnnualEnergyLower, $_.AnnualEnergyUpper })',
            '>Capacity = CapacityFactor:0.0%', '>Full load (h) = FullLoadHours:N0', '>kg/m³ = AirDensity:0.000'
        }
        @{ Type = 'WindShear'; Table = 'Station', 'Group', 'Samples', '>Heights (m) = ''{0:0.#} to {1:0.#}'' -f $_.LowestHeight, $_.HighestHeight', '>Exponent = Exponent:0.000', '>Roughness (m) = RoughnessLength:G3' }
        @{
            Type = 'ExtremeThreshold'
            List = 'Site', 'Group = Group', 'Method', 'Weibull = ''k = {0:0.000}, c = {1:0.000} m/s'' -f $_.Shape, $_.Scale',
            'Threshold = $null -ne $_.Threshold ? ''{0:0.00} m/s'' -f $_.Threshold : $_.TestedUpTo ? ''none: no lasting departure from the Weibull'' : ''unknown: too few storms to test''', 'Tail', 'TestedUpTo = TestedUpTo:0.00 m/s', 'TailRatio = TailRatio:0.00 times the exceedances expected there',
            'ExceedanceCount = if ($null -ne $_.Threshold) { ''{0:N0}, where the Weibull expects {1:#,0.#}'' -f $_.ExceedanceCount, $_.ExpectedCount }', 'StormCount = StormCount:N0',
            'WeibullTail = if ($_.TailModel -eq ''Weibull'') { ''k = {0:0.000}, c = {1:0.000} m/s, spliced at {2:0.00} m/s'' -f $_.WeibullTailShape, $_.WeibullTailScale, $_.SpliceSpeed }',
            'ParetoTail = if ($_.TailModel -eq ''Pareto'') { ''scale {0:0.00} m/s, shape {1:0.000}'' -f $_.TailScale, $_.TailShape }'
        }
        @{ Type = 'WindPeak'; Table = 'Station', 'Group', 'Time = Time:yyyy-MM-dd HH:mm', '>Speed (m/s) = Speed:0.0', '>Direction (°) = Direction:0', 'Sampling' }
        @{
            Type    = 'ExtremeFit#Ranked'
            Heading = 'Verdict = (@("$($_.Station)", "$($_.Group)", $_.Verdict) -ne '''') -join '': '''
            Table   = '>Place', 'Distribution', 'Method', '>Peaks = SampleCount', '>Location (m/s) = Location:0.00', '>Scale (m/s) = Scale:0.00', '>Shape = Shape:0.000', '>Aic = Aic:0.0', '>50 y (m/s) = Level50:0.0'
        }
        @{
            Type    = 'ExtremeFit'
            Heading = 'Extremes = ''{0}, {1}, on {2}'' -f $_.Distribution, $_.Method, ($null -ne $_.Threshold ? ''storms above {0:0.##} m/s'' -f $_.Threshold : ''annual maxima'')'
            Table   = 'Station', 'Group', '>Peaks = SampleCount', '>Years = ObservedYears:0.0', '>Location (m/s) = Location:0.00', '>Scale (m/s) = Scale:0.00', '>Shape = Shape:0.000', '>50 y (m/s) = Level50:0.0'
        }
        @{
            Type    = 'ReturnLevel#Period'
            Heading = 'Level of = LevelOf'
            Table   = 'Station', 'Group', '>Speed (m/s) = Speed:0.0#', '>Period (y) = Period:G4', '>Lower (y) = LowerPeriod:G4', '>Upper (y) = UpperPeriod:G4', '>Confidence = Confidence:0.#%'
        }
        @{ Type = 'ReturnLevel'; Heading = 'Level of = LevelOf'; Table = 'Station', 'Group', 'Distribution', '>Period (y) = Period:0.##', '>Speed (m/s) = Speed:0.0', '>Lower = Lower:0.0', '>Upper = Upper:0.0', '>Confidence = Confidence:0.#%' }
        @{ Type = 'ProbabilityFactor'; Table = 'Station', 'Group', '>Design life (y) = DesignLife:0.#', '>Risk = Risk:0.###', '>Period (y) = Period:N1', '>Factor = Factor:0.000', '>Speed (m/s) = DesignSpeed:0.0' }
        @{ Type = 'WindDuration'; Heading = 'From = Basis'; Table = 'Station', 'Group', '>Above (m/s) = MinimumSpeed:0.##', '>Up to (m/s) = MaximumSpeed:0.##', '>Probability = Probability:G4', '>Hours a year = HoursPerYear:#,0.0##' }
        @{
            Type    = 'VortexShedding'
            Heading = 'From = Basis'
            Table   = 'Station', 'Group', '>Critical (m/s) = CriticalSpeed:0.00', '>Band (m/s) = ''{0:0.0}-{1:0.0}'' -f $_.MinimumSpeed, $_.MaximumSpeed', '>Hours a year = HoursPerYear:#,0.0##', '>Life (y) = DesignLife:0.#', '>Cycles = Cycles:0.00e+0'
        }
    )
}
