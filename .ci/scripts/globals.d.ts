/** What the scripts offer to the server and to each other. A script that adds or calls a member declares it here. */
interface CanopyScripts {}

declare var Canopy: CanopyScripts;
