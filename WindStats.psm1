# The core must be loaded, in its private context, before anything looks at the cmdlets that use it.
$commands = [WindStats.Commands.SavedResultConverter].Assembly
$core = $commands.GetType('WindStats.Commands.CoreLoader').GetMethod('Core').Invoke($null, @())

# Importing the core lets scripts name its types, such as [WindStats.WindRecord].
Import-Module -Assembly $core
Import-Module -Name $commands.Location
